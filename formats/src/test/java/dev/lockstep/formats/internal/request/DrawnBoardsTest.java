package dev.lockstep.formats.internal.request;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.base.Splitter;
import dev.lockstep.core.Combination;
import dev.lockstep.core.InvalidInputException;
import dev.lockstep.formats.Requests;
import dev.lockstep.formats.internal.files.Sources;
import dev.lockstep.formats.internal.notation.Reals;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Boards as people draw them: none is misread without a word. In the tables ~ ends a line. */
class DrawnBoardsTest {
  private final List<String> warnings = new ArrayList<>();

  private static Sources saved(String text) {
    return new Sources(
        Path.of(""), new ByteArrayInputStream(text.replace("~", "\r\n").getBytes(UTF_8)));
  }

  private Combination board(String text, String options) {
    RequestDraft draft = new RequestDraft();
    Splitter.on(' ')
        .withKeyValueSeparator('=')
        .split(options)
        .forEach((key, value) -> draft.set(Key.named(key), value));
    return draft.setArgument(Key.START, "@-", saved(text)).build(warnings::add).problem().start();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '`',
      textBlock =
          """
          2~01~11~                   ! modulus=2            ! 2x2 [0, 1, 1, 1]               ! taken for the size
          2 3~0 1 1~1 1 0~           ! modulus=2            ! 2x3 [0, 1, 1, 1, 1, 0]         ! taken for the size
          2 2~0 1~1 1~               ! modulus=2            ! 2x2 [0, 1, 1, 1]               ! taken for the size
          2x2~01~11~                 ! modulus=10           ! 2x2 [0, 1, 1, 1]               ! taken for the size
          3~1 0 1~                   ! modulus=10           ! [1, 0, 1]                      ! taken for the size
          2~.o~oo~                   ! symbols=.o           ! 2x2 [0, 1, 1, 1]               ! taken for the size
          2~01~11~                   ! shape=2x2            ! 2x2 [0, 1, 1, 1]               ! taken for the size
          2~01~11~                   ! shape=3x2            ! 3x2 [0, 2, 0, 1, 1, 1]         ! read as data
          2 2~0 1~1 1~               ! modulus=3            ! 3x2 [2, 2, 0, 1, 1, 1]         ! read as data
          [".oo", "o.."]             ! symbols=.o           ! 2x3 [0, 1, 1, 1, 0, 0]         !
          b = [~'.#',~'##',~]        ! symbols=.#           ! 2x2 [0, 1, 1, 1]               !
          ["001", "000"]             ! modulus=2            ! 2x3 [0, 0, 1, 0, 0, 0]         !
          [["10","01"],["11","00"]]  ! modulus=2            ! 2x2x2 [1, 0, 0, 1, 1, 1, 0, 0] !
          ["12", "38"]               ! seed=1               ! 2x2 [1, 2, 3, 8]               ! --modulus
          ["12", "38"]               ! modulus=40           ! [12, 38]                       !
          ["07", "03"]               ! modulus=10           ! [7, 3]                         ! / between rows
          ["1.0", "2.0"]             ! symbols=123          ! [0, 1]                         !
          001|000|001                ! modulus=2            ! [1, 0, 1]                      ! / between rows
          001 000 001                ! modulus=2            ! [1, 0, 1]                      ! / between rows
          [001]~[000]                ! modulus=2            ! 2x1 [1, 0]                     ! / between rows
          001,010                    ! modulus=12           ! [1, 10]                        ! / between rows
          01,10                      ! modulus=12           ! [1, 10]                        !
          1 0 | 0 1                  ! modulus=2            ! [1, 0, 0, 1]                   ! / between rows
          1,0 0,1                    ! modulus=2            ! [1, 0, 0, 1]                   ! / between rows
          ["1 0", "0 1"]             ! modulus=2            ! [1, 0, 0, 1]                   ! / between rows
          "1,0,1","0,1,1"            ! modulus=2            ! [1, 0, 1, 0, 1, 1]             ! / between rows
          "1","0",1,1                ! modulus=2            ! [1, 0, 1, 1]                   !
          |10|~|01|~                 ! modulus=2            ! 2x2 [1, 0, 0, 1]               !
          12/34//56/71               ! modulus=10           ! 4x2 [1, 2, 3, 4, 5, 6, 7, 1]   ! in groups
          12/34~56/71                ! modulus=10           ! 4x2 [1, 2, 3, 4, 5, 6, 7, 1]   ! in groups
          12~34~~56~71~              ! modulus=10           ! 4x2 [1, 2, 3, 4, 5, 6, 7, 1]   ! in groups
          [1,2][3,4]~[5,6][7,1]      ! modulus=10           ! 4x2 [1, 2, 3, 4, 5, 6, 7, 1]   ! in groups
          [[1,2],[3,4],~[5,6],[7,1]] ! modulus=10           ! 4x2 [1, 2, 3, 4, 5, 6, 7, 1]   !
          12~~34~~56~~71~            ! modulus=10           ! 4x2 [1, 2, 3, 4, 5, 6, 7, 1]   !
          12~34~56~~71~              ! modulus=10           ! 4x2 [1, 2, 3, 4, 5, 6, 7, 1]   !
          1/0~0/1~                   ! modulus=2            ! 4x1 [1, 0, 0, 1]               ! in groups
          [1][0][1]                  ! modulus=2            ! 3x1 [1, 0, 1]                  ! brackets
          [[1][0]~[0][1]]            ! modulus=2            ! 4x1 [1, 0, 0, 1]               ! brackets
          [[1],[0],[1]]              ! modulus=2            ! 3x1 [1, 0, 1]                  !
          [1]~[0]~[1]~               ! modulus=2            ! 3x1 [1, 0, 1]                  !
          """)
  void reads(String text, String options, String dials, String warning) {
    assertThat(board(text, options)).hasToString(dials);
    if (warning == null) {
      assertThat(warnings).isEmpty();
    } else {
      assertThat(warnings).singleElement().asString().contains(warning);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '`',
      textBlock =
          """
          [1][0][1]~[0][1][1]~[1][1][0]~  ! modulus=2   ! brackets
          [1] [0]~[0] [1]~                ! modulus=2   ! brackets
          (1)(0)/(0)(1)                   ! modulus=2   ! brackets
          [x][o]~[o][x]~                  ! symbols=ox  ! brackets
          101|010|111                     ! modulus=2   ! / between rows
          101,010,111                     ! seed=1      ! / between rows
          [101, 110, 111]                 ! modulus=2   ! / between rows
          101010101010|010101010101       ! modulus=2   ! / between rows
          .oo|o..|..o                     ! symbols=.o  ! / between rows
          .oo, o.., ..o                   ! symbols=.o  ! / between rows
          _11|11_                         ! stamps=11   ! / between rows
          [".ox", "o.."]                  ! symbols=.o  ! dial (1,3)
          10/01                           ! stamps=01|11 ! / between rows
          4~001~110~                      ! modulus=2   ! row 2
          1                               ! shape=0425  ! no leading zero
          1                               ! shape=3x03  ! no leading zero
          """)
  void refuses(String text, String options, String message) {
    assertThatThrownBy(() -> board(text, options))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aRequestMayHaveAStringForEachRow() {
    String request = "{'start': ['.oo', 'o..'], 'target': 'o../o..', 'symbols': '.o'}";
    assertThat(Requests.fromJson(request.replace('\'', '"')).problem().start())
        .hasToString("2x3 [0, 1, 1, 1, 0, 0]");
  }

  @Test
  void realsMayBeginWithTheirSize() {
    assertThat(Reals.read("@-", "values", saved("2~1 2~3 4~"), warnings::add).shape())
        .hasToString("2x2");
    assertThat(
            Reals.readPoints("@-", "points", saved("3 2~.1 .2~.3 .4~.5 .6~"), warnings::add)
                .shape())
        .hasToString("3x2");
    assertThat(warnings).hasSize(2).allMatch(warning -> warning.contains("taken for the size"));
  }
}
