package org.multistream.language;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.multistream.decode.WordAutomaton;

/**
 * Makes the states of a grammar as a search reaches them. A state is a set of nodes that have just
 * been passed. Nodes with the same links count as one, so a loop over ten digits has one state
 * after a digit; and phrases that begin alike share their states until they part.
 */
final class GrammarAutomaton implements WordAutomaton {

  private final List<GrammarGraph.Node> nodes;
  private final List<String> words;

  /** Each node's word, or −1; and the first node with the same links. */
  private final int[] wordOf;

  private final int[] twin;
  private final List<Set<Integer>> states = new ArrayList<>();
  private final Map<Set<Integer>, Integer> numbers = new HashMap<>();

  GrammarAutomaton(GrammarGraph graph) {
    nodes = graph.nodes;
    wordOf = new int[nodes.size()];
    twin = new int[nodes.size()];
    Map<String, Integer> ids = new LinkedHashMap<>();
    Map<List<Long>, Integer> firstWithLinks = new HashMap<>();
    for (int n = 0; n < nodes.size(); n++) {
      GrammarGraph.Node node = nodes.get(n);
      wordOf[n] = node.typed().isEmpty() ? -1 : ids.computeIfAbsent(node.word(), w -> ids.size());
      List<Long> links = new ArrayList<>();
      node.links().forEach(link -> links.add(pair(link.to(), link.weight())));
      twin[n] = requireNonNullElse(firstWithLinks.putIfAbsent(links, n), n);
    }
    words = List.copyOf(ids.keySet());
    number(Set.of(GrammarGraph.START));
  }

  @Override
  public List<String> words() {
    return words;
  }

  @Override
  public int start() {
    return 0;
  }

  @Override
  public boolean isGrammar() {
    return true;
  }

  @Override
  public synchronized Arcs arcs(int state) {
    Map<Integer, Float> reached = new TreeMap<>();
    Deque<Integer> open = new ArrayDeque<>();
    states.get(state).forEach(node -> follow(node, 0, reached, open));
    while (!open.isEmpty()) {
      int junction = open.remove();
      follow(junction, requireNonNull(reached.get(junction)), reached, open);
    }
    Map<Long, Set<Integer>> next = new LinkedHashMap<>();
    reached.forEach(
        (node, weight) -> {
          if (wordOf[node] >= 0) {
            next.computeIfAbsent(pair(wordOf[node], weight), l -> new TreeSet<>()).add(twin[node]);
          }
        });
    int[] labels = new int[next.size()];
    float[] weights = new float[next.size()];
    int[] targets = new int[next.size()];
    int arc = 0;
    for (Map.Entry<Long, Set<Integer>> entry : next.entrySet()) {
      labels[arc] = (int) (entry.getKey() >> Integer.SIZE);
      weights[arc] = Float.intBitsToFloat(entry.getKey().intValue());
      targets[arc++] = number(entry.getValue());
    }
    return new Arcs(
        labels,
        weights,
        targets,
        NONE,
        0,
        reached.getOrDefault(GrammarGraph.END, Float.NEGATIVE_INFINITY));
  }

  /** A record would be plainer, but linking its {@code equals} slows the start of a short job. */
  private static long pair(int number, float weight) {
    return (long) number << Integer.SIZE | Integer.toUnsignedLong(Float.floatToIntBits(weight));
  }

  private void follow(int from, float weight, Map<Integer, Float> reached, Deque<Integer> open) {
    for (GrammarGraph.Link link : nodes.get(from).links()) {
      if (weight + link.weight() > reached.getOrDefault(link.to(), Float.NEGATIVE_INFINITY)) {
        reached.put(link.to(), weight + link.weight());
        if (wordOf[link.to()] < 0) {
          open.add(link.to());
        }
      }
    }
  }

  private int number(Set<Integer> passed) {
    return numbers.computeIfAbsent(
        passed,
        p -> {
          states.add(p);
          return states.size() - 1;
        });
  }
}
