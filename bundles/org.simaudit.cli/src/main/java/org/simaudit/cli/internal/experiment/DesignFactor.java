package org.simaudit.cli.internal.experiment;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.simaudit.cli.internal.call.CommandException;

/** An input of an experiment, with its range. */
record DesignFactor(String name, BigDecimal low, BigDecimal high, boolean whole) {
  private static final String NUMBER = "([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d{1,2})?)";
  private static final Pattern FORM =
      Pattern.compile("([\\p{L}_][\\p{L}\\d_.-]*)=" + NUMBER + ":" + NUMBER + "(:int)?");

  /** Digits of the range, which is enough to keep a value in its stratum. */
  private static final int DIGITS = 9;

  static DesignFactor parse(String text) {
    Matcher form = FORM.matcher(text);
    if (!form.matches()) {
      throw new CommandException(
          "'"
              + text
              + "' is no factor. Write NAME=LOW:HIGH, such as load=0.5:0.9, or machines=2:6:int for whole numbers.");
    }
    DesignFactor factor =
        new DesignFactor(
            form.group(1),
            new BigDecimal(form.group(2)),
            new BigDecimal(form.group(3)),
            form.group(4) != null);
    if (factor.name.equalsIgnoreCase("run") || factor.name.equalsIgnoreCase("seed")) {
      throw new CommandException(
          "The name '" + factor.name + "' is taken by 'simaudit replicate'. Choose another.");
    }
    if (factor.low.compareTo(factor.high) >= 0) {
      throw new CommandException(
          "The factor '" + text + "' does not rise from LOW to HIGH. Give the lower value first.");
    }
    if (factor.whole && !(isWhole(factor.low) && isWhole(factor.high))) {
      throw new CommandException(
          "The factor '" + text + "' has a fraction. Give whole numbers, or remove ':int'.");
    }
    return factor;
  }

  /** The low end for -1, the centre for 0 and the high end for 1, exactly. */
  String level(double coded) {
    BigDecimal value = low.add(high.subtract(low).multiply(share(coded)));
    if (whole && !isWhole(value)) {
      throw new CommandException(
          "The centre of '"
              + name
              + "' is no whole number. Change its range, or leave out --centre.");
    }
    return plain(value);
  }

  /** The quantile of a uniform distribution, in which whole numbers are equally likely. */
  String sample(double coded) {
    BigDecimal range = high.subtract(low);
    if (whole) {
      BigDecimal steps = range.add(BigDecimal.ONE).multiply(share(coded));
      return plain(low.add(steps.setScale(0, RoundingMode.FLOOR)).min(high));
    }
    int decimals = DIGITS + range.scale() - range.precision();
    return plain(low.add(range.multiply(share(coded)).setScale(decimals, RoundingMode.FLOOR)));
  }

  private static BigDecimal share(double coded) {
    return BigDecimal.valueOf((coded + 1) / 2);
  }

  private static boolean isWhole(BigDecimal value) {
    return value.stripTrailingZeros().scale() <= 0;
  }

  private static String plain(BigDecimal value) {
    return value.stripTrailingZeros().toPlainString();
  }
}
