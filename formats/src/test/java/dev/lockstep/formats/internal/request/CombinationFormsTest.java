package dev.lockstep.formats.internal.request;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.base.Splitter;
import dev.lockstep.core.InvalidInputException;
import dev.lockstep.core.Problem;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CombinationFormsTest {
  private static Problem problem(String start, String options) {
    RequestDraft draft =
        new RequestDraft().set(Key.START, start.replace("\\n", "\n").replace("\\t", "\t"));
    for (String option :
        Splitter.on('&').omitEmptyStrings().split(options == null ? "" : options)) {
      List<String> parts = Splitter.on('=').splitToList(option);
      draft.set(Key.named(parts.get(0)), parts.get(1));
    }
    return draft.build().problem();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          0042                # # [0, 0, 4, 2]
          9 1 6 7             # # [9, 1, 6, 7]
          9,1,6,7             # # [9, 1, 6, 7]
          9-1-6-7             # # [9, 1, 6, 7]
          9 - 1 – 6 - 7       # # [9, 1, 6, 7]
          (9, 1, 6, 7)        # # [9, 1, 6, 7]
          [9,1,6,7]           # # [9, 1, 6, 7]
          ["9","1"]           # # [9, 1]
          9;1;6;7;;           # # [9, 1, 6, 7]
          9\\t1\\t6           # # [9, 1, 6]
          “9167”              # # [9, 1, 6, 7]
          ９１６７            # # [9, 1, 6, 7]
          lock                # # [11, 14, 2, 10]
          L-O-C-K             # # [11, 14, 2, 10]
          cab                 # modulus=3 # [2, 0, 1]
          12,38,4             # modulus=40 # [12, 38, 4]
          [12]                # modulus=40 # [12]
          12                  # modulus=40&shape=1 # [12]
          12                  # modulus=40&shape=2 # [1, 2]
          12\\n38             # modulus=40&shape=2 # [12, 38]
          -3,4,−1000000000    # no_wrap=true # [-3, 4, -1000000000]
          -35                 # no_wrap=true # [-35]
          123/456             # # 2x3 [1, 2, 3, 4, 5, 6]
          1,2,3/4,5,6         # # 2x3 [1, 2, 3, 4, 5, 6]
          ,1,2\\n,,\\n,3,4\\n # # 2x2 [1, 2, 3, 4]
          [1,2]\\n[3,4]       # # 2x2 [1, 2, 3, 4]
          [[[1,2]],[[3,4]]]   # # 2x1x2 [1, 2, 3, 4]
          42                  # shape=4 # [0, 0, 4, 2]
          0                   # shape=3 # [0, 0, 0]
          12/3                # shape=2x2 # 2x2 [1, 2, 0, 3]
          123                 # shape=2x2 # 2x2 [0, 1, 2, 3]
          6134                # symbols=123456 # [5, 0, 2, 3]
          Blue, red           # symbols=red,green,blue # [2, 0]
          red-green/blue-red  # symbols=red,green,blue # 2x2 [0, 1, 2, 0]
          sky blue,red        # symbols=red,sky blue # [1, 0]
          +-/                 # symbols=/-+ # [2, 1, 0]
          [lock]              # # [11, 14, 2, 10]
          [[ab],[ba]]         # symbols=ab # 2x2 [0, 1, 1, 0]
          [a;b]               # symbols=[];ab # [0, 3, 2, 4, 1]
          [sky blue; red]     # symbols=red,sky blue # [1, 0]
          [1 2 3; 4 0 6]      # # 2x3 [1, 2, 3, 4, 0, 6]
          [1,2,3;4,0,6;]      # # 2x3 [1, 2, 3, 4, 0, 6]
          [1;2;3]             # # [1, 2, 3]
          [1] [2]             # # 2x1 [1, 2]
          [1] 9 1 6 7         # # [9, 1, 6, 7]
          x <- c(9, 1)        # # [9, 1]
          np.array([9, 1])    # # [9, 1]
          [np.int64(9), np.float64(1.0)] # # [9, 1]
          array([[1, 2, 3], [4, 0, 6]]) # # 2x3 [1, 2, 3, 4, 0, 6]
          array(['b', 'c'], dtype='<U1') # # [1, 2]
          9167.0              # # [9, 1, 6, 7]
          0042.0              # # [0, 0, 4, 2]
          42.0                # shape=4 # [0, 0, 4, 2]
          12.0                # modulus=40 # [12]
          1.0\\n2.000000e+00  # # 2x1 [1, 2]
          61.0                # symbols=123456 # [5, 0]
          6.0,1.              # symbols=123456 # [5, 0]
          1e+05,-2.5e+06,1.0E7 # no_wrap=true # [100000, -2500000, 10000000]
          aA                  # symbols=Aa # [1, 0]
          🍒❤️🍒              # symbols=❤️🍒 # [1, 0, 1]
          """)
  void reads(String text, String options, String dials) {
    assertThat(problem(text, options).start()).hasToString(dials);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          ` `             # # start is empty
          12a4            # # dial 3 of start is 'a'
          lo3k            # # dial 3 of start is '3', but this lock shows a to z
          1,12            # # dial 2 of start is 12, but this lock shows 0 to 9
          1,-2            # # dial 2 of start is -2
          1,,2            # # empty cell at 2
          ,1,2/1,2,       # # empty cell at or above (2,1)
          123/45          # # row 2 of start has 2 dials but the first has 3
          [[1,2],[3]]     # # row 2 of start has 1 dial but the first has 2
          [[1,2],3]       # # mixes dials and lists
          [1,2            # # never closed
          [1,2]3          # # outside its brackets
          []              # # start is empty
          1 2; 3 4        # # by both spaces and ';'
          "1,5","2,5"     # # a comma inside quotes
          1.23E+11        # # scientific notation
          1,23E+11        # # scientific notation
          1.23E+11        # no_wrap=true # scientific notation
          1.000,2         # no_wrap=true # dial 1 of start is '1.000'
          1.5,2           # # dial 1 of start is '1.5'
          9167.5          # # decimal point
          9.000           # # dial 2 of start is '.'
          12345678901234567.0 # # too long to have kept its last digits
          1.2e+05         # # scientific notation
          1,1.23457e+08   # no_wrap=true # scientific notation
          1,1.2E+08       # no_wrap=true # scientific notation
          [1 2 3; 4 0]    # # row 2 of start has 2 dials but the first has 3
          [12]            # # dial 1 of start is 12
          9167            # no_wrap=true # without separators
          12              # modulus=40 # without separators
          12-38-4         # modulus=40 # a minus is a sign
          1,99999999999   # no_wrap=true # no dial goes past 1000000000
          12345           # shape=4 # start has 5 dials but the shape is 4
          4,2             # shape=4 # start has 2 dials but the shape is 4
          9167            # target=482 # target has 3 dials but start has 4. If a spreadsheet dropped leading zeros, pass --shape 4.
          pink            # symbols=red,green # is 'pink', but this lock shows red, green
          1               # symbols=121 # symbol '1' is listed twice
          1               # symbols=123&modulus=4 # modulus is 4, but there are 3 symbols
          abc             # modulus=30 # there are 26 letters
          abc             # no_wrap=true # plain integers
          1               # modulus=5&no_wrap=true # not both
          1               # modulus=0 # from 1 to 1000000000
          1               # shape=3000x3000 # too large
          1               # shape=3by3 # must look like
          1               # time_limit=-1 # time limit is '-1'
          1               # direction=left # both, up or down
          """)
  void refuses(String text, String options, String message) {
    assertThatThrownBy(() -> problem(text, options))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({"30,30000", "0.5,500", "500ms,500", "2m,120000", "1 h,3600000", "1e-3,1", "0,0"})
  void readsTimeLimits(String text, long millis) {
    assertThat(new RequestDraft().set(Key.TIME_LIMIT, text).budget().timeLimit()).hasMillis(millis);
  }

  @Test
  void choosesModulusFamilyAndTargetByDefault() {
    assertThat(problem("lock", null).lock().modulus()).isEqualTo(26);
    assertThat(problem("12", null).family().name()).isEqualTo("interval");
    assertThat(problem("12/34", null).family().name()).isEqualTo("rectangle");
    assertThat(problem("36", "symbols=123456").target().toArray()).containsExactly(0, 0);
  }
}
