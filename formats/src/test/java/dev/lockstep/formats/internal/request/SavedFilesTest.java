package dev.lockstep.formats.internal.request;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.primitives.ImmutableDoubleArray;
import dev.lockstep.core.Combination;
import dev.lockstep.core.InvalidInputException;
import dev.lockstep.core.Shape;
import dev.lockstep.formats.internal.files.OutputException;
import dev.lockstep.formats.internal.files.Sources;
import dev.lockstep.formats.internal.files.WholeFile;
import dev.lockstep.formats.internal.notation.Reals;
import dev.lockstep.formats.internal.text.InputLimits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SavedFilesTest {
  @TempDir Path folder;

  private static Sources saved(byte[] bytes) {
    return new Sources(Path.of(""), new ByteArrayInputStream(bytes));
  }

  private static Sources saved(String text) {
    return saved(text.getBytes(UTF_8));
  }

  private static Combination dials(Sources file) {
    return new RequestDraft().setArgument(Key.START, "@-", file).build().problem().start();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "123\n456",
        "\uFEFF123\r\n456\r\n\r\n",
        "1 2 3\r4 5 6\r",
        "\"1\";\"2\";\"3\"\n;;\n\"4\";\"5\";\"6\"\n",
        " 1 \t 2\t3 \n\n4\t5\t6\t\t\n\u001a",
        "My lock, saved 2 May\n\na,b,c\n1,2,3\n4,5,6\n",
        "1.0,2.00,3E+00\n4.000000e+00 5.000000e+00 6.000000e+00",
        "sep=;\n1;2;3\n4;5;6",
        "# a comment\n１,２,３\n４,５,６",
        "[\n\t[1, 2, 3],\n\t[\n\t\t4,\n\t\t5,\n\t\t6\n\t]\n]\n"
      })
  void aGridIsTheSameHoweverItIsSaved(String text) {
    assertThat(dials(saved(text))).hasToString("2x3 [1, 2, 3, 4, 5, 6]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "o23\n456",
        "1,2,x\n4,5,6",
        "NaN,2,3\n4,5,6",
        "abc,2,3\n4,5,6",
        "1,2\ntotal",
        "about 1,2,3\n4,5,6",
        "about 123\n456"
      })
  void aRowWithASlipIsNotTakenForAHeading(String text) {
    assertThatThrownBy(() -> dials(saved(text))).isInstanceOf(InvalidInputException.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void encodingsNeedNoMark(String charset) {
    String text = "grün,€,café";
    assertThat(saved(text.getBytes(Charset.forName(charset))).read("-")).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.5,0.25\n1,0.75",
        "0,5;0,25\n1;0,75",
        "0,5\t0,25\n1\t0,75",
        "\"0,5\",\"0,25\"\n1,\"0,75\"",
        "Points\nx y\n.5 2.5e-1\n1. +0.75",
        "[[0.5, 0.25], [1, 0.75]]"
      })
  void realsTakeDecimalCommasWhereTheyAreNoSeparators(String text) {
    assertThat(Reals.read("@-", "values", saved(text), warning -> {}))
        .isEqualTo(new Reals(Shape.of(2, 2), ImmutableDoubleArray.of(0.5, 0.25, 1, 0.75)));
  }

  @Test
  void aColumnOfDecimalCommasIsPointsOnALine() {
    assertThat(Reals.readPoints("@-", "points", saved("0,5\n0,25\n1\n"), warning -> {}))
        .isEqualTo(new Reals(Shape.of(3, 1), ImmutableDoubleArray.of(0.5, 0.25, 1)));
    assertThat(Reals.readPoints("@-", "points", saved("0,1\n1,0\n"), warning -> {}).shape())
        .hasToString("2x2");
  }

  @Test
  void realsAreRefusedByPlace() {
    assertRealsRefused("1,2\n3,NaN", "entry (2,2) of values is 'NaN'");
    assertRealsRefused("1,1e999", "entry 2 of values is '1e999'");
    assertRealsRefused("1,2\n3", "row 2 of values has 1 value but the first has 2");
    assertRealsRefused("0,5 0,25", "by both ',' and spaces");
    assertRealsRefused("1.5;1,234", "keep to one mark");
    assertRealsRefused("1.234,5;2", "entry 1 of values is '1.234,5'");
  }

  private static void assertRealsRefused(String text, String message) {
    assertThatThrownBy(() -> Reals.read("@-", "values", saved(text), warning -> {}))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",a,b\n0,3,1\n1,1,5\n",
        "\ta\tb\r\n0\t3\t1\r\n",
        "\"\",\"V1\",\"V2\"\n\"1\",3,1\n\"2\",1,5\n",
        "\"V1\" \"V2\"\n\"1\" 3 1\n\"2\" 1 5\n",
        "Gate\n\nID;a;b\n1;3;1\n2;1;5\n"
      })
  void aColumnOfRowNumbersIsNotTakenForData(String text) {
    assertThatThrownBy(() -> dials(saved(text)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("first column of start seems to number its rows");
    assertRealsRefused(text, "first column of values seems to number its rows");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a,b,c\n1,3,1\n2,1,5",
        "My lock\n1,3,1\n2,1,5",
        ",My lock\n,1,3,1\n,2,1,5",
        "\"a\",\"b\",\"c\"\n\"1\",\"3\",\"1\"\n\"2\",\"1\",\"5\""
      })
  void aFirstColumnMayCountByChance(String text) {
    assertThat(dials(saved(text))).hasToString("2x3 [1, 3, 1, 2, 1, 5]");
  }

  @Test
  void theFaultyCellIsBlamedWholeAndNotItsHeading() {
    assertRealsRefused("x,y\nabout 0.1,0.5\n0.2,0.3", "is 'about'");
    assertRealsRefused("x,y\n-,-\n0.2,0.3", "is '-'");
    assertRealsRefused("1,2\n3,n/a", "entry (2,2) of values is 'n/a'");
    assertRealsRefused("#DIV/0!,2\n3,4", "entry (1,1) of values is '#DIV/0!'");
    assertThatThrownBy(() -> dials(saved("1,2\n3,#N/A")))
        .hasMessageContaining("dial (2,2) of start is '#N/A'");
  }

  @Test
  void aCommaBeforeALeadingZeroIsNoSeparator() {
    assertRealsRefused("price\n1,05\n2,25", "entry (1,2) of values is '05' after a comma");
    assertRealsRefused("1,000.5", "may mark decimals or thousands");
    assertThat(Reals.read("1,0,0.5", "values", saved(""), warning -> {}).values().asList())
        .containsExactly(1.0, 0.0, 0.5);
  }

  @Test
  void whatIsNoTextFileIsNamed() throws IOException {
    Sources sources = new Sources(folder, InputStream.nullInputStream());
    Files.write(folder.resolve("book.xlsx"), new byte[] {'P', 'K', 3, 4, 0});
    try (RandomAccessFile sparse = new RandomAccessFile(folder.resolve("huge").toFile(), "rw")) {
      sparse.setLength(InputLimits.FILE_BYTES.max() + 1L);
    }
    assertThatThrownBy(() -> sources.read("book.xlsx")).hasMessageContaining("save it as CSV");
    assertThatThrownBy(() -> sources.read("huge")).hasMessageContaining("huge is too large");
    assertThatThrownBy(() -> sources.read("gone")).hasMessageContaining("no such file");
    assertThatThrownBy(() -> sources.read(".")).hasMessageContaining("it is a folder");
  }

  @Test
  void aWholeFileIsReplacedWithNothingLeftBeside() throws IOException {
    Path file = Files.writeString(folder.resolve("plan.svg"), "old");
    WholeFile.at(file).write("new");
    assertThat(file).hasContent("new");
    assertThat(folder.toFile().list()).containsExactly("plan.svg");
  }

  @Test
  void aWholeFileThatFailsLeavesNoDraft() throws IOException {
    WholeFile file = WholeFile.at(folder.resolve("x".repeat(300)));
    assertThatThrownBy(() -> file.write("new")).isInstanceOf(OutputException.class);
    assertThat(folder).isEmptyDirectory();
  }
}
