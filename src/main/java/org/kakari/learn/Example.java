package org.kakari.learn;

/** One training instance of a log-linear model. */
public interface Example {
  /** Its features. */
  FeatureTable features();

  /**
   * The negative log-likelihood of the right answers.
   *
   * @param scores each factor's score
   * @param gradient zeros, to which the derivative by each factor's score is added
   */
  double loss(double[] scores, double[] gradient);
}
