"""Writes this folder's pandas and numpy files; run it here. Needs pandas, numpy and tabulate.

A file's folder says what Lockstep must do with it: see SavedByProgramsTest.
"""

import io
from pathlib import Path

import numpy as np
import pandas as pd


def save(name, text):
    Path(name).parent.mkdir(exist_ok=True)
    Path(name).write_text(str(text).rstrip("\n") + "\n")


def savetxt(values):
    text = io.StringIO()
    np.savetxt(text, values)
    return text.getvalue()


grid = np.array([[1, 2, 3], [4, 0, 6]])
plain = pd.DataFrame(grid)
named = pd.DataFrame(grid, columns=["a", "b", "c"])
row = np.arange(74) % 10

save("grid/numpy-repr.txt", repr(grid))
save("grid/numpy-repr-float32.txt", repr(grid.astype("float32")))
save("grid/numpy-print.txt", grid)
save("grid/numpy-print-float.txt", grid.astype(float))
save("grid/numpy-savetxt.txt", savetxt(grid))
save("grid/pandas-bare.csv", plain.astype(float).to_csv(index=False, header=False))
save("grid/pandas-named.csv", named.to_csv(index=False))
save("grid/pandas-print.txt", named.to_string(index=False))
save("grid/pandas-markdown.txt", named.to_markdown(index=False))
save("grid/pandas-psql.txt", named.to_markdown(index=False, tablefmt="psql"))

save("row/numpy-print.txt", row)
save("row/numpy-print-float.txt", row.astype(float))
save("row/numpy-repr.txt", repr(row))

save("header/pandas.csv", plain.to_csv(index=False))
save("header/pandas-tabs.txt", plain.astype(float).to_csv(index=False, sep="\t"))
save("header/pandas-print.txt", plain.to_string(index=False))
save("header/pandas-series.csv", pd.Series([3.0, 1.0]).to_csv(index=False))

for kind, frame in {"plain": plain, "named": named}.items():
    again = pd.read_csv(io.StringIO(frame.to_csv()))
    save(f"numbered/pandas-{kind}.csv", frame.to_csv())
    save(f"numbered/pandas-{kind}-print.txt", frame)
    save(f"numbered/pandas-{kind}-markdown.txt", frame.to_markdown())
    save(f"numbered/pandas-{kind}-again.csv", again.to_csv(index=False))
    save(f"numbered/pandas-{kind}-twice.csv", again.to_csv())
    save(f"numbered/pandas-{kind}-reset.csv", frame.reset_index().to_csv(index=False))
    save(f"numbered/pandas-{kind}-filtered.csv", frame.set_axis([7, 3]).to_csv())
save("numbered/pandas-filtered-print.txt", named.set_axis([7, 3]))
save("numbered/pandas-index-name-print.txt", named.rename_axis("lock"))
save("numbered/pandas-spaces.csv", named.add_prefix("dial ").to_csv())
save("numbered/pandas-spaces-print.txt", named.add_prefix("dial "))
save("numbered/pandas-commas.csv", (named / 10).to_csv(sep=";", decimal=","))
save("numbered/pandas-series.csv", pd.Series([3, 1]).to_csv())
save("numbered/pandas-series-print.txt", pd.Series([3, 1]))

save("shortened/numpy-print.txt", np.zeros(2000, int))
save("shortened/numpy-repr.txt", repr(np.zeros((50, 50))))
