package org.simaudit.data.internal.read;

import java.util.Map;
import org.junit.jupiter.api.Test;

class DamagedFilesTest extends ReadingFixture {
  private static final String RUN = "version 3\nrun r-0\nitervar n 3\nconfig sim-time-limit 10s\n";

  @Test
  void vectors() {
    String vector = "vector 0 Net.q len ETV\nattr interpolationmode sample-hold\n";
    Damage.check(write("a.vec", RUN + vector + "0\t1\t0.5\t7\n0\t2\t1.5\t8\n0\t3\t2\t6\n"));
  }

  @Test
  void scalars() {
    String statistic =
        "statistic Net.q \"a b\"\nfield count 4\nfield mean 2\nbin -inf 0\nbin 0 4\n";
    Damage.check(write("a.sca", RUN + "scalar Net.q n 4\nattr unit s\n" + statistic));
  }

  @Test
  void tables() {
    Damage.check(write("a.csv", "time,wait [s],note\n0,1.5,\"a, b\"\n1,,c\n2,3e2,d\n3,NA,e\n"));
    String days = "date;day;wait\n2024-03-01 08:00;1;1,5\n2024-03-02 08:00;2;2,5\n";
    Damage.check(write("b.csv", days), Map.of("run", "day"));
  }
}
