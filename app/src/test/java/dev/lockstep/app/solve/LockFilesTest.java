package dev.lockstep.app.solve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.app.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Faces, sizes and sets from files, on the command line. In the tables ~ ends a line. */
class LockFilesTest {
  @TempDir Path folder;

  private static Run run(String file, String command) {
    return Run.withInput(file.replace('~', '\n'), command.split(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '`',
      textBlock =
          """
          AA CC --faces @-        ! [ABC]~[ABC]~                    ! 1  ! brackets
          AA CC --faces @-        ! "ABC/ABC"                       ! 1  !
          AA CC --faces @-        ! 1,A,B,C~2,A,B,C~                ! 2  ! row numbers
          AA CC --symbols [ABC]   ! ``                              ! 1  ! brackets
          AA CC --symbols [,A,B,C,] ! ``                            ! 2  !
          @- CC --symbols ABC     ! sep=;~# gate 1~A;A~             ! 1  !
          @- CC --modulus 3       ! # gate 1~AA~                    ! 1  !
          30,11,9 --modulus @-    ! 31,12,10~                       ! 1  !
          30,11,9 --modulus @-    ! sep=;~day;month;year~31;12;10~  ! 1  !
          30,11,9 --modulus @-    ! size~31~12~10~                  ! 1  !
          30,11,9 --modulus @-    ! [31, 12, 10]                    ! 1  !
          39,39 --modulus @-      ! 40~                             ! 1  !
          4,6/7,10 --modulus @-   ! 5 7~8 11~                       ! 1  !
          [[30],[11]] --modulus 31/12 ! ``                          ! 1  !
          110/110 --sets -        ! [{"dials": [1, 2, 4, 5]}]       ! 1  !
          001/020 --sets -        ! [{"dials": [5, 3], "steps": [2, 1]}] ! 1 !
          110/001 --sets -        ! [[1, 2], {"dials": [[2, 3]]}]   ! 2  !
          11/00 --sets -          ! [{"dials": [1, 2]}]             ! 1  ! [[1, 2]]
          """)
  void costs(String arguments, String file, String cost, String warning) {
    Run run = run(file, "solve --cost-only " + arguments);
    assertThat(run.out()).as(run.err()).isEqualTo(cost + "\n");
    if (warning == null) {
      assertThat(run.err()).isEmpty();
    } else {
      assertThat(run.err()).contains(warning).hasLineCount(1);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '`',
      textBlock =
          """
          6134 1111 --modulus 6    ! ``          ! pass --symbols 123456
          1,1 12,3 --modulus 12    ! ``          ! pass --symbols 1,2,3,4,5,6,7,8,9,10,11,12
          31,12 --modulus 31,12    ! ``          ! list them with --faces
          -1,5,0,2                 ! ``          ! write 9 for -1, or pass --no-wrap
          1,-1 --modulus 5,7       ! ``          ! write 6 for -1, or pass --no-wrap
          12 --modulus @-          ! 5,0         ! modulus
          12 --modulus @-          ! 5,7,8       ! given for 3 dials
          12/34 --sets -           ! [[5]]       ! set 1
          12/34 --sets -           ! [[0]]       ! dials count from 1
          12/34 --sets -           ! [[[1],[2]]] ! needs 2
          @- --modulus 2           ! 2 3~0 1 1~1 1 2~ ! dial (2,3)
          """)
  void refusals(String arguments, String file, String message) {
    Run run = run(file, "solve " + arguments);
    assertThat(run.err()).contains(message);
    assertThat(run.code()).isEqualTo(2);
  }

  @Test
  void everyCommandWarnsOfDoubtfulFacesOnce() {
    assertThat(run("", "stats 2 --symbols [ABC]").err()).contains("brackets").hasLineCount(1);
    assertThat(run("", "generate 2 --symbols [ABC]").err()).contains("brackets").hasLineCount(1);
    assertThat(run("start~AA~BB~", "batch - --symbols [ABC]").err()).containsOnlyOnce("brackets");
    assertThat(run("{\"start\":\"A\",\"faces\":[\"[AB]\"]}", "batch -").err()).contains("brackets");
    assertThat(run("start,symbols~C,'ABC'~", "batch - --json").json().get("cost").asInt()).isOne();
  }

  @Test
  void aFileOfSizesIsNoRange() throws IOException {
    Files.writeString(folder.resolve("sizes..csv"), "2\n3\n");
    assertThat(Run.in(folder, "stats", "--modulus", "@sizes..csv").out())
        .contains("2 dials with 2,3 symbols");
  }

  @ParameterizedTest
  @ValueSource(strings = {"] a --symbols a,],bb", "[ a --faces a,[,bb", "a/b --symbols ab"})
  void aCertificateIsRead(String lock) {
    Run answer = run("", "solve --certificate " + lock);
    Run verdict = Run.withInput(answer.out(), "verify", "--plan", "-");
    assertThat(verdict.out()).as(verdict.err()).startsWith("valid");
  }

  @Test
  void theMostFacesAreRead() throws IOException {
    int dials = 100_000;
    Files.write(
        folder.resolve("faces"),
        IntStream.range(0, dials)
            .mapToObj(
                dial ->
                    IntStream.range(0, 10)
                        .mapToObj(face -> "f" + face + "w" + dial)
                        .collect(Collectors.joining(",")))
            .toList());
    Files.writeString(
        folder.resolve("start"),
        IntStream.range(0, dials).mapToObj(dial -> "f7w" + dial).collect(Collectors.joining(",")));
    assertThat(Run.in(folder, "solve", "@start", "--faces", "@faces", "--cost-only"))
        .isEqualTo(new Run(0, "3\n", ""));
  }

  @Test
  void aQuoteInsideACellOpensNothing() {
    String row = "\"" + "1,".repeat(2_100_000) + "1\"";
    Run run = run("id,start~chain 5\",11~long," + row + "~", "batch - --json --cost-only");
    assertThat(run.out().lines()).hasSize(2).allMatch(line -> line.contains("\"cost\":1,"));
    Run flood = run("id,start~chain 5\",11~" + ",".repeat(2_100_000) + "~", "batch - --json");
    assertThat(flood.err()).contains("line 3", "more than 16384 columns");
  }

  @Test
  void theAnswersOfABatchKeepAnApostropheThatIsAFace() {
    String answers = run("start,target~''a,aa~", "batch - --symbols a'b").out();
    assertThat(run(answers, "batch - --symbols a'b --json").json().path("cost").asInt()).isOne();
  }
}
