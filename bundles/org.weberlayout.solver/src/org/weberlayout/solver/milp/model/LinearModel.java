package org.weberlayout.solver.milp.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A mixed-integer linear program to minimise, in the problem's own units and tied to no solver.
 * Every variable has finite bounds. Names are plain ASCII; the legend says what they stand for.
 */
public final class LinearModel {
  /** What values a variable takes. */
  public enum Kind {
    CONTINUOUS,
    /** 1 if an object stands in a block or rectangle, else 0. */
    CHOICE,
    /** 1 if one object stands left of another, else 0. */
    ORDER,
    /** 1 if one alternative of a rule or of a pair on a floor holds, else 0. */
    SIDE
  }

  /** How a row's sum compares with its limit. */
  public enum Relation {
    AT_MOST,
    AT_LEAST,
    EQUAL
  }

  /** A column; {@code cost} is its factor in the objective. */
  public record Variable(String name, Kind kind, double lower, double upper, double cost) {
    public boolean isBinary() {
      return kind != Kind.CONTINUOUS;
    }
  }

  /** A constraint. */
  public record Row(String name, LinearSum sum, Relation relation, double limit) {}

  private final int mostTerms;
  private final List<Variable> variables = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();
  private final List<String> legend = new ArrayList<>();
  private int terms;

  /** Growing beyond that many coefficients throws a {@link ModelTooLargeException}. */
  LinearModel(int mostTerms) {
    this.mostTerms = mostTerms;
  }

  public List<Variable> variables() {
    return Collections.unmodifiableList(variables);
  }

  public List<Row> rows() {
    return Collections.unmodifiableList(rows);
  }

  /** Lines for a reader. They hold the user's names as they are. */
  public List<String> legend() {
    return Collections.unmodifiableList(legend);
  }

  void explain(String line) {
    legend.add(line);
  }

  int continuous(String name, double lower, double upper, double cost) {
    return add(new Variable(name, Kind.CONTINUOUS, lower, upper, cost));
  }

  int binary(String name, Kind kind, double cost) {
    return add(new Variable(name, kind, 0, 1, cost));
  }

  /** A constant of the objective, as a variable held at 1: file formats differ on constants. */
  void constant(double cost) {
    explain("one: carries the part of the cost that no placement changes");
    require("unity", LinearSum.of(1, continuous("one", 0, 1, cost)), Relation.EQUAL, 1);
  }

  void require(String name, LinearSum sum, Relation relation, double limit) {
    grow(sum.size());
    rows.add(new Row(name, sum, relation, limit));
  }

  /** Two rows that keep a variable at least as large as the distance of another from a number. */
  void requireAboveDistance(int distance, int variable, double from) {
    String name = variables.get(distance).name();
    require(name + "_a", LinearSum.of(1, distance).plus(-1, variable), Relation.AT_LEAST, -from);
    require(name + "_b", LinearSum.of(1, distance).plus(1, variable), Relation.AT_LEAST, from);
  }

  /** Two rows that keep a variable at least as large as the distance between two others. */
  void requireAboveDifference(int distance, int one, int other) {
    String name = variables.get(distance).name();
    require(
        name + "_a", LinearSum.of(1, distance).plus(-1, one).plus(1, other), Relation.AT_LEAST, 0);
    require(
        name + "_b", LinearSum.of(1, distance).plus(1, one).plus(-1, other), Relation.AT_LEAST, 0);
  }

  /** A name with numbers counted from 1, such as {@code z3_12}. */
  static String name(String stem, int... indices) {
    StringBuilder name = new StringBuilder(stem);
    for (int place = 0; place < indices.length; place++) {
      name.append(place == 0 ? "" : "_").append(indices[place] + 1);
    }
    return name.toString();
  }

  private int add(Variable variable) {
    grow(1);
    variables.add(variable);
    return variables.size() - 1;
  }

  private void grow(int more) {
    terms += more;
    if (terms > mostTerms) {
      throw new ModelTooLargeException(mostTerms);
    }
  }
}
