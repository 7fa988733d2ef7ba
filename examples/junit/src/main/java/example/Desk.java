package example;

import java.util.Random;

/** A model of one service desk, with random arrivals and service times. Times are in minutes. */
public record Desk(double meanGap, double meanService) {
  /** The waits of one day's customers, in their order of arrival. */
  public double[] waits(int customers, Random random) {
    double[] waits = new double[customers];
    for (int i = 1; i < customers; i++) {
      double service = exponential(meanService, random);
      double gap = exponential(meanGap, random);
      waits[i] = Math.max(0, waits[i - 1] + service - gap);
    }
    return waits;
  }

  private static double exponential(double mean, Random random) {
    return -mean * Math.log(1 - random.nextDouble());
  }
}
