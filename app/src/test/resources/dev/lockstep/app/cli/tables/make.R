# Writes this folder's R files; run it here with Rscript, after make.py.
grid <- rbind(c(1, 2, 3), c(4, 0, 6))
frame <- as.data.frame(grid)
printed <- function(value, file) capture.output(print(value), file = file)

printed(grid, "grid/r-matrix.txt")
printed(as.matrix(frame), "grid/r-matrix-named.txt")
write.csv(frame, "grid/r.csv", row.names = FALSE)
printed(0:73 %% 10, "row/r-print.txt")
dput(0:73 %% 10, "row/r-dput.txt")

printed(frame, "numbered/r-print.txt")
write.csv(frame, "numbered/r.csv")
write.csv2(frame / 10, "numbered/r-commas.csv")
write.csv(read.csv("numbered/r.csv"), "numbered/r-again.csv", row.names = FALSE)
write.table(frame, "numbered/r-table.txt")
write.table(frame, "numbered/r-table-unquoted.txt", quote = FALSE)
write.table(frame, "numbered/r-table-no-names.txt", col.names = FALSE)

options(width = 15)
printed(grid, "grid/r-matrix-in-blocks.txt")
