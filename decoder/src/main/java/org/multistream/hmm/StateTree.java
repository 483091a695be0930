package org.multistream.hmm;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A phonetic decision tree: either a leaf with an output, or a question about a neighbouring phone.
 * Every context reaches a leaf, so contexts never seen in training need no other fallback.
 *
 * @param output a leaf's output index; null for a question
 * @param question null for a leaf
 */
public record StateTree(@Nullable Integer output, @Nullable Question question) {
  /** Which neighbour a question asks about. */
  public enum Side {
    LEFT,
    RIGHT
  }

  /** Asks whether the neighbour on one side is among some phones. */
  public record Question(Side side, List<String> phones, StateTree yes, StateTree no) {
    /** Checks that nothing is missing. */
    public Question {
      Objects.requireNonNull(side, "a question has no side");
      Objects.requireNonNull(yes, "a question has no yes branch");
      Objects.requireNonNull(no, "a question has no no branch");
      phones = List.copyOf(phones);
    }
  }

  /** Checks that this is either a leaf or a question. */
  public StateTree {
    if ((output == null) == (question == null) || (output != null && output < 0)) {
      throw new IllegalArgumentException("a tree needs either a question or an output from 0 up");
    }
  }

  /** Returns a tree with one output for every context. */
  public static StateTree leaf(int output) {
    return new StateTree(output, null);
  }

  /** Returns a tree that asks whether the neighbour on {@code side} is one of {@code phones}. */
  public static StateTree ask(Side side, List<String> phones, StateTree yes, StateTree no) {
    return new StateTree(null, new Question(side, phones, yes, no));
  }

  /** Returns the output between two phones. */
  public int find(String left, String right) {
    if (question == null) {
      return Objects.requireNonNull(output);
    }
    boolean among = question.phones.contains(question.side == Side.LEFT ? left : right);
    return (among ? question.yes : question.no).find(left, right);
  }

  /** Returns the outputs of all leaves. */
  public IntStream leaves() {
    IntStream.Builder leaves = IntStream.builder();
    addLeaves(leaves);
    return leaves.build();
  }

  private void addLeaves(IntStream.Builder leaves) {
    if (question == null) {
      leaves.add(Objects.requireNonNull(output));
    } else {
      question.yes.addLeaves(leaves);
      question.no.addLeaves(leaves);
    }
  }
}
