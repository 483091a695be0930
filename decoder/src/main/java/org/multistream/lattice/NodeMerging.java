package org.multistream.lattice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/**
 * Makes one node of those that differ only in pronunciation or in what may follow. That joins the
 * best start of one path to the best end of another, so links are held back where they would
 * overtake the best path.
 */
public final class NodeMerging {

  private NodeMerging() {}

  /** Merges nodes of the same word and frames; if {@code byState}, only in the same state too. */
  public static WordLattice merge(WordLattice lattice, boolean byState) {
    List<WordLattice.Node> nodes = lattice.nodes();
    Map<List<Object>, List<Integer>> groups = new LinkedHashMap<>();
    for (int n = 0; n < nodes.size(); n++) {
      WordLattice.Node node = nodes.get(n);
      groups
          .computeIfAbsent(
              List.of(node.word(), node.start(), node.end(), byState ? node.state() : 0),
              k -> new ArrayList<>())
          .add(n);
    }
    Set<Integer> best = new HashSet<>(lattice.bestPath());
    best.add(nodes.size() - 1);
    int[] renumbered = new int[nodes.size()];
    double[] forward = new double[groups.size()];
    List<WordLattice.Node> merged = new ArrayList<>();
    for (List<Integer> group : groups.values()) {
      int chief = group.stream().filter(best::contains).findFirst().orElse(group.get(0));
      ToDoubleFunction<WordLattice.Link> total =
          link -> forward[link.from()] + lattice.score(chief, link);
      List<WordLattice.Link> links = new ArrayList<>();
      for (int member : group) {
        renumbered[member] = merged.size();
        nodes.get(member).links().forEach(link -> links.add(renumber(link, renumbered)));
      }
      links.sort(Comparator.comparingDouble(total).reversed());
      if (best.contains(chief)) {
        links.add(0, renumber(nodes.get(chief).links().get(0), renumbered));
      }
      double top = links.isEmpty() ? 0 : total.applyAsDouble(links.get(0));
      Map<Integer, WordLattice.Link> distinct = new LinkedHashMap<>();
      for (WordLattice.Link link : links) {
        double excess =
            distinct.isEmpty()
                ? 0
                : Math.max(0, total.applyAsDouble(link) - top + WordLattice.LEAST_LOSS);
        distinct.putIfAbsent(
            link.from(),
            new WordLattice.Link(link.from(), link.acoustic() - excess, link.language()));
      }
      forward[merged.size()] = top;
      WordLattice.Node node = nodes.get(chief);
      merged.add(
          new WordLattice.Node(
              node.word(),
              node.phones(),
              node.start(),
              node.end(),
              node.state(),
              List.copyOf(distinct.values())));
    }
    return new WordLattice(
        merged, lattice.languageWeight(), lattice.wordPenalty(), lattice.posteriorScale());
  }

  private static WordLattice.Link renumber(WordLattice.Link link, int[] renumbered) {
    return new WordLattice.Link(renumbered[link.from()], link.acoustic(), link.language());
  }
}
