package dev.lockstep.app.solve;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lockstep.app.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Faces, sizes, long rotations, gears and names, through the commands. */
class RealLocksTest {
  private static final String WHEELS = "LNBDMJPRST/OUYRTLHAEI/CDEORSTLNA/KYRSTLNEDH";

  @TempDir Path folder;

  private Run run(String command) {
    return Run.in(folder, command.split(" ", -1));
  }

  private String picture(String command) throws IOException {
    assertThat(run(command + " --svg plan.svg").code()).isZero();
    return Files.readString(folder.resolve("plan.svg"));
  }

  private void save(String file, String text) throws IOException {
    Files.writeString(folder.resolve(file), text.replace('\'', '"'));
  }

  @Test
  void wheelsOfOneSizeAreAClassicLock() {
    Run run = run("solve sand STAR --json --faces " + WHEELS);
    assertThat(run.json().get("cost").asInt()).isEqualTo(7);
    assertThat(run.json().get("solver").asText()).isEqualTo("formula");
    assertThat(run.err()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "AB\nCDE\n",
        "\uFEFFA,B,\r\nC,D,E\r\n\r\n",
        "A;B;\nC;D;E",
        "A\tB\nC\tD\tE",
        "A B\nC D E",
        "AB/CDE\n"
      })
  void aFileHasADialOnEachLine(String file) throws IOException {
    save("wheels", file);
    assertThat(run("solve BE --faces @wheels")).isEqualTo(run("solve BE --faces AB/CDE"));
    assertThat(run("solve BE --faces @wheels").out())
        .startsWith("1 rotation (optimal)")
        .contains("B E\n")
        .endsWith("A C\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          solve red,star green,sun --faces red,green/sun,moon,star | 1
          solve 31 --faces 123/321                                 | 1
          solve 1 --shape 2 --faces 10/01                          | 1
          solve AC/EG --faces BA/DC/FE/HG                          | 1
          solve 2,3,4,5 9,5,11,0 --modulus 10,10,12,6              | 8
          solve 12/34 --modulus 2,3/4,5                            | 1
          solve 12/34 --modulus 2,3,4,5                            | 1
          solve bc --modulus 2,3                                   | 1
          solve 3515 6111 --max-steps ANY                          | 3
          solve 70,70,-5 --no-wrap --max-steps 30                  | 4
          """)
  void costs(String command, String cost) {
    assertThat(run(command + " --cost-only")).isEqualTo(new Run(0, cost + "\n", ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          solve AA --faces AB/CDEFGHIJK                | dial 2 of start is 'A', but its faces are C, D, E, F, G, H, I, J, K
          solve AC AZ --faces AB/CD                    | dial 2 of target is 'Z', but its faces are C, D
          solve ACA --faces AB/CD                      | start has more dials than the 2 whose faces are given
          solve A --faces AB/CD                        | faces are given for 2 dials, but the lock has 1
          solve AC --faces AB/CC                       | the faces of dial 2: symbol 'C' is listed twice
          solve AC --faces AB//CD                      | the faces of dial 2: it has none
          solve AC --faces AB/CD --symbols ABCD        | symbols for all dials or faces for each, not both
          solve AC --faces AB/CDE --modulus 2          | the modulus of dial 2 is 2, but it has 3 faces
          solve AC --faces AB/CD --no-wrap             | without wrap-around
          solve 123 --modulus 5,7                      | modulus is given for 2 dials, but the lock has 3
          solve 55 --modulus 5,7                       | dial 1 of start is 5, but this dial shows 0 to 4
          solve 00 --modulus 5,0                       | the modulus of dial 2 is 0
          solve 00 --modulus 1,000                     | modulus is '1,000'
          solve 00 --modulus 5,7 --no-wrap             | not both
          solve 11 --max-steps 0                       | a whole number from 1, or any
          solve 11 --max-steps 2 --solver formula      | it does not know rotations of several steps
          solve 11 --modulus 5,7 --solver formula      | it does not know dials of different sizes
          """)
  void refusals(String command, String message) {
    Run run = run(command);
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains(message).hasLineCount(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          [{'dials':[1,2],'steps':[1]}]                     | set 1: it has 2 dials but 1 steps
          [{'dials':[1],'steps':[1.5]}]                     | set 1: a step is '1.5'
          [{'dials':[1],'steps':[2000000000]}]              | set 1: step 1 is 2000000000
          [{'from':[3],'to':[1],'steps':[1,2]}]             | list its dials in the order of the steps
          [{'dials':[1],'name':' '}]                        | set 1: the name is empty
          [{'dials':[1],'name':['A']}]                      | set 1: name is a list
          [{'name':'A'}]                                    | set 1: it needs either dials
          [{'dials':[1],'name':'A'},{'dials':[2],'name':'A'}] | set 2 has the name of an earlier set
          """)
  void badSets(String sets, String message) throws IOException {
    save("sets", sets);
    assertThat(run("solve 111 --sets sets").err()).contains(message).hasLineCount(1);
  }

  @Test
  void aLongRotationIsCountedOnce() throws IOException {
    assertThat(run("solve 55 --max-steps 3").out()).startsWith("2 rotations (optimal)");
    String picture = picture("solve 55 --max-steps 3");
    assertThat(picture).contains("2 rotations (optimal)", "up to 3 steps a rotation");
    assertThat(Pattern.compile("class=\"(up|down)\"").matcher(picture).results()).hasSize(2);
  }

  @Test
  void verifyGoesByStepsAndNames() throws IOException {
    save("sets", "[{'name':'A','dials':[2,1],'steps':[2,1]},{'dials':[1,2],'steps':[1,-2]}]");
    String lock = " 00 22 --modulus 5,7 --sets sets";
    String answer = run("solve" + lock + " --json").out();
    assertThat(answer.replace('"', '\''))
        .contains(
            "'dials':[[1],[2]],'steps':[1,2],'name':'A',",
            "'dials':[[1],[2]],'steps':[1,-2],'turns'");
    assertThat(run("solve" + lock).out())
        .contains("\nA  ", "\ndials 1-2 by +1,-2  ")
        .endsWith("2 2\n");
    save("plan", answer);
    assertThat(run("verify" + lock + " --plan plan").code()).isZero();
    save("plan", answer.replace("[1,-2]", "[1,2]"));
    assertThat(run("verify" + lock + " --plan plan").out()).contains("the moves leave dial 2");
    save("plan", "[{'name':'A','turns':22}]");
    assertThat(run("verify" + lock + " --plan plan --max-steps 10").out()).contains("at cost 3");
    save("plan", "[{'name':'B','turns':22}]");
    assertThat(run("verify" + lock + " --plan plan").out()).contains("no set has the name 'B'");
  }

  @Test
  void namesStayText() throws IOException {
    save("sets", "[{'name':' =dial <a>\\u001b\\ud800','dials':[1]}]");
    save("locks.csv", "start\n1\n");
    assertThat(run("solve 1 --sets sets").out()).contains("\n=dial <a><U+001B><U+D800>   -1");
    assertThat(run("solve 1 --sets sets --json").json().at("/moves/0/name").asText())
        .isEqualTo(" =dial <a>\u001b\ud800");
    assertThat(run("batch locks.csv --sets sets").out())
        .contains(",'=dial <a><U+001B><U+D800> -1,");
    assertThat(picture("solve 1 --sets sets")).contains("=dial &lt;a&gt;").doesNotContain("\u001b");
  }

  @Test
  void aRowOfABatchOverridesTheFlags() throws IOException {
    save(
        "locks.csv",
        "start,target,faces,modulus,Max Steps\nSAND,STAR,"
            + WHEELS
            + ",,\n21,,,'3,2',\n22,,,,2.0\n");
    assertThat(run("batch locks.csv --json").out().lines())
        .zipSatisfy(
            List.of(7, 1, 1), (line, cost) -> assertThat(line).contains("\"cost\":" + cost + ","));
    save("locks", "{'start':'BD','faces':'AB/CD'}\n{'start':'yy'}");
    assertThat(run("batch locks --symbols xy").code()).isZero();
  }

  @Test
  void statisticsAndComparisonsTakeThem() {
    JsonNode sizes = run("stats --modulus 2,3 --json").json();
    assertThat(sizes.get("modulus")).hasToString("[2,3]");
    assertThat(sizes.get("counts")).hasToString("[\"1\",\"5\"]");
    assertThat(run("stats --faces AB/CDE").out()).contains("2 dials with 2,3 symbols", "AD");
    assertThat(run("stats 2 --max-steps any --json").json().get("counts"))
        .hasToString("[\"1\",\"27\",\"72\"]");
    assertThat(run("compare --modulus 2,3,4 --max-steps 2 --all").code()).isZero();
  }
}
