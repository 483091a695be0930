package org.multistream.decode;

import java.util.Arrays;
import java.util.List;
import org.multistream.spectrum.Reductions;

/**
 * A time-synchronous Viterbi beam search of a {@link DecodingGraph}. Give it frames one by one, ask
 * for the words so far at any time, and finish. It belongs to one thread, and can be used again.
 *
 * <p>Paths leave their phones only when the next frame has come, so a phone that does not fit that
 * frame is never entered. A word's exact weight is paid on entering its last phone, where the paths
 * from different histories merge before they fan out to the phones that may follow. Each branch of
 * the fan pays at once a bound on the weight of the word after, which prunes most of them.
 */
public final class BeamSearch {
  private static final float NEVER = Float.NEGATIVE_INFINITY;

  /** When the limit on tokens narrows the beam, this is how fast it may widen again. */
  private static final float WIDENING = 1.1f;

  /** A beam stays finite, so that it shuts out impossible paths. */
  private static final double WIDEST_BEAM = 1e6;

  private static final int GRAMMAR_ENDS_UNCOLLECTED = 1 << 13;
  private static final int ENDS_UNCOLLECTED = 1 << 17;

  private final DecodingGraph graph;
  private final PrefixTree tree;
  private final SearchOptions options;
  private final float languageWeight;
  private final float wordPenalty;
  private final float fullBeam;
  private final float crowdedBeam;
  private final Lookahead lookahead;
  private final Tokens tokens;
  private final Exits exits = new Exits();
  private final WordEnds ends;

  /** The frame's scores, and after them each phone's best first state. */
  private final float[] scores;

  /** Whether any path has gone on from the word end at hand. */
  private boolean entered;

  private int frames;
  private int collectAt;

  /** Tokens hold their scores less this, so that they stay precise however long the utterance. */
  private double offset;

  /** The best score of the frame, the beam in force, and the least score that may enter a phone. */
  private float top;

  private float beam;
  private float floor;

  /** Starts the first utterance. */
  public BeamSearch(DecodingGraph graph, SearchOptions options) {
    this.graph = graph;
    this.options = options;
    tree = graph.tree;
    languageWeight = (float) options.languageWeight();
    wordPenalty = (float) options.wordPenalty();
    fullBeam = (float) Math.min(WIDEST_BEAM, options.beam());
    crowdedBeam = (float) Math.min(fullBeam, options.crowdedBeam());
    lookahead = new Lookahead(graph);
    tokens = new Tokens(graph.maxStates);
    ends = new WordEnds(graph, lookahead, options);
    scores = new float[graph.outputs + graph.firstOutputs.length];
    reset();
  }

  /** Decodes one whole utterance. */
  public Hypothesis decode(float[][] utterance) {
    reset();
    for (float[] frame : utterance) {
      accept(frame);
    }
    return finish();
  }

  /** Forgets the frames so far. */
  public void reset() {
    frames = 0;
    offset = 0;
    top = 0;
    beam = fullBeam;
    tokens.keep(0);
    ends.size = 0;
    ends.add(WordEnds.PAUSE, 0, 0, graph.language().start(), graph.pause.id, 0);
    collectAt = uncollected();
  }

  /** Takes a finite natural log likelihood for each output, up to a constant of the frame. */
  public void accept(float[] frame) {
    if (frame.length != graph.outputs) {
      throw new IllegalArgumentException(
          frame.length + " scores for " + graph.outputs + " outputs");
    }
    System.arraycopy(frame, 0, scores, 0, frame.length);
    for (int phone = 0; phone < graph.firstOutputs.length; phone++) {
      scores[graph.outputs + phone] = Reductions.largest(frame, graph.firstOutputs[phone]);
    }
    advance();
    if (frames == 0) {
      enter(ends.history[0], Tokens.OPENING_PAUSE, graph.pause, 0, 0, 0);
      startWords(ends.history[0], graph.pause, 0, 0);
    }
    for (int i = 0; i < exits.size; i++) {
      leave(i);
    }
    frames++;
    if (beam > crowdedBeam) {
      beam = Math.max(crowdedBeam, tokens.beamFor(SearchOptions.FEW_ACTIVE, top, beam));
    }
    beam = tokens.beamFor(options.maxActive(), top, beam);
    if (ends.size >= collectAt) {
      ends.collect(tokens);
      collectAt = 2 * ends.size + uncollected();
    }
  }

  /** Returns the best path so far, with a word that has reached its last phone or has no rival. */
  public List<Hypothesis.Span> partial() {
    int size = ends.size;
    List<Hypothesis.Span> path = new Backtrace(graph, ends, options).path(leader(true));
    ends.size = size;
    return path;
  }

  /** Ends the utterance, and gets ready for the next. */
  public Hypothesis finish() {
    int first = ends.size;
    for (int t = 0; t < tokens.size; t++) {
      Hmm hmm = graph.hmms[tokens.hmm[t]];
      int way = wayOut(t, hmm);
      if (way >= 0 && hmm.mayPrecede(graph.pause.phone)) {
        int at = t * tokens.stride + way;
        end(
            tokens.place[t],
            tokens.history[t],
            hmm,
            tokens.score[at] + hmm.leave[way],
            tokens.trace[at]);
      }
    }
    Backtrace backtrace = new Backtrace(graph, ends, options);
    Hypothesis found =
        backtrace.complete(first).orElseGet(() -> backtrace.unfinished(leader(false)));
    reset();
    return found;
  }

  /**
   * Returns the last word end of the best path, first adding one if it is in its last phone; or, if
   * {@code early}, past the first phone of the only word that begins so.
   */
  private int leader(boolean early) {
    int at = tokens.bestState();
    if (at < 0) {
      return 0;
    }
    int t = at / tokens.stride;
    int place = tokens.place[t];
    if (early
        && place >= graph.openings[0].length
        && tree.word[tree.firstEntry[place]] == tree.word[tree.endEntry[place] - 1]) {
      place = ~tree.firstEntry[place];
    }
    return place >= 0
        ? tokens.trace[at]
        : end(
            place,
            tokens.history[t],
            graph.hmms[tokens.hmm[t]],
            tokens.score[at] - tokens.advance[t],
            tokens.trace[at]);
  }

  private int uncollected() {
    return graph.language().isGrammar() ? GRAMMAR_ENDS_UNCOLLECTED : ENDS_UNCOLLECTED;
  }

  /** Notes which paths may leave their phones, and moves all on by a frame within them. */
  private void advance() {
    float shift = top > NEVER ? top : 0;
    float least = shift - beam;
    float[] score = tokens.score;
    int[] trace = tokens.trace;
    int stride = tokens.stride;
    float newTop = NEVER;
    int kept = 0;
    exits.size = 0;
    for (int t = 0; t < tokens.size; t++) {
      if (tokens.best[t] < least) {
        continue;
      }
      Hmm hmm = graph.hmms[tokens.hmm[t]];
      int from = t * stride;
      int to = kept * stride;
      int way = wayOut(t, hmm);
      if (way >= 0 && score[from + way] + hmm.leave[way] >= least) {
        exits.add(kept, score[from + way] + hmm.leave[way] - shift, trace[from + way]);
      }
      float best = NEVER;
      for (int s = stride - 1; s >= hmm.outputs.length; s--) {
        score[to + s] = NEVER;
      }
      for (int s = hmm.outputs.length - 1; s >= 0; s--) {
        float stay = score[from + s] + hmm.stay[s];
        float come = s == 0 ? NEVER : score[from + s - 1] + hmm.advance[s - 1];
        float path = (come > stay ? come : stay) - shift + scores[hmm.outputs[s]];
        trace[to + s] = trace[come > stay ? from + s - 1 : from + s];
        score[to + s] = path;
        best = path > best ? path : best;
      }
      tokens.move(t, kept);
      tokens.best[kept++] = best;
      newTop = best > newTop ? best : newTop;
    }
    tokens.keep(kept);
    offset += shift;
    top = newTop;
    beam = Math.min(fullBeam, beam * WIDENING);
    floor = Math.max(top - beam, -Float.MAX_VALUE);
  }

  /** Returns the state from which a token's phone is best left, or −1 if it cannot be left yet. */
  private int wayOut(int token, Hmm hmm) {
    int way = -1;
    float best = NEVER;
    for (int s = 0; s < hmm.leave.length; s++) {
      float out = tokens.score[token * tokens.stride + s] + hmm.leave[s];
      if (out > best) {
        best = out;
        way = s;
      }
    }
    return way;
  }

  private void leave(int exit) {
    int t = exits.token[exit];
    int place = tokens.place[t];
    int state = tokens.history[t];
    float plain = exits.score[exit] - tokens.advance[t];
    if (place >= 0) {
      branch(state, place, graph.firstSound, 0, plain, exits.trace[exit]);
      return;
    }
    Hmm hmm = graph.hmms[tokens.hmm[t]];
    int end = end(place, state, hmm, plain, exits.trace[exit]);
    entered = false;
    if (place > Tokens.PAUSE && hmm.mayPrecede(graph.pause.phone)) {
      enter(state, Tokens.PAUSE, graph.pause, 0, plain, end);
    }
    startWords(state, hmm, plain, end);
    ends.size = entered ? ends.size : end;
  }

  private int end(int place, int state, Hmm hmm, float path, int trace) {
    int entry = place <= Tokens.PAUSE ? WordEnds.PAUSE : ~place;
    return ends.add(entry, frames, trace, state, hmm.id, offset + path);
  }

  private void startWords(int state, Hmm before, float path, int trace) {
    float[] bounds = lookahead.history(state).bestByPhone;
    float plain = path - wordPenalty;
    for (int phone : before.followers) {
      if (plain + languageWeight * bounds[phone] + scores[graph.outputs + phone] >= floor) {
        branch(state, phone, graph.openings[before.phone], before.phone, plain, trace);
      }
    }
  }

  /**
   * Offers a path to the children of a node.
   *
   * @param sounds for each child, the index of the best score that its first state can have
   * @param left before a word's first phone, the phone that ended the last word; otherwise 0
   * @param plain the path's score without look-ahead
   */
  private void branch(int state, int node, int[] sounds, int left, float plain, int trace) {
    int shift = lookahead.children(state, node);
    float[] bounds = lookahead.bounds;
    for (int child = tree.firstChild[node], end = tree.firstChild[node + 1]; child < end; child++) {
      float bound = bounds[shift + child];
      float path = plain + languageWeight * bound;
      if (path + scores[sounds[child]] >= floor) {
        lookahead.follow(state, shift + child);
        int symbol = tree.symbol[child];
        if (tree.isLeaf(child)) {
          lastPhone(
              child,
              graph.rows[symbol == PhoneModels.ALONE ? graph.alone[node][left] : symbol],
              plain,
              trace);
        } else {
          float advanced = languageWeight * (bound - lookahead.paid);
          enter(lookahead.state, child, graph.rows[symbol][left], advanced, path, trace);
        }
      }
    }
  }

  /** Goes on from the history that the look-ahead has just followed. */
  private void lastPhone(int leaf, Hmm[] row, float plain, int trace) {
    History longest = lookahead.history(lookahead.state);
    for (int entry = tree.firstEntry[leaf]; entry < tree.endEntry[leaf]; entry++) {
      History history = longest;
      float paid = lookahead.paid;
      int arc = history.seek(entry);
      while (!history.has(arc, entry) && history.backoff != null) {
        paid += history.logBackoff;
        history = history.backoff;
        arc = history.seek(entry);
      }
      for (; history.has(arc, entry); arc++) {
        float path = plain + languageWeight * (paid + history.weights[arc]);
        fanOut(history.targets[arc], entry, row, path, trace);
      }
    }
  }

  private void fanOut(int state, int entry, Hmm[] row, float path, int trace) {
    float[] bounds = null;
    for (Hmm hmm : row) {
      if (path + scores[hmm.firstOutput] >= floor) {
        bounds = bounds == null ? lookahead.history(state).bestByPhone : bounds;
        float next = NEVER;
        for (int phone : hmm.followers) {
          next = bounds[phone] > next ? bounds[phone] : next;
        }
        float advanced =
            hmm.mayPrecede(graph.pause.phone)
                ? 0
                : Math.min(0, languageWeight * next - wordPenalty);
        enter(state, ~entry, hmm, advanced, path + advanced, trace);
      }
    }
  }

  private void enter(int state, int place, Hmm hmm, float advanced, float before, int trace) {
    float path = before + scores[hmm.firstOutput];
    if (path >= floor) {
      entered = true;
      tokens.enter(state, place, hmm.id, advanced, path, trace);
      if (path > top) {
        top = path;
        floor = top - beam;
      }
    }
  }

  /** The paths that leave their phones between two frames. */
  private static final class Exits {
    int size;
    int[] token = new int[16];
    float[] score = new float[16];
    int[] trace = new int[16];

    void add(int from, float path, int last) {
      if (size == token.length) {
        token = Arrays.copyOf(token, 2 * size);
        score = Arrays.copyOf(score, 2 * size);
        trace = Arrays.copyOf(trace, 2 * size);
      }
      token[size] = from;
      score[size] = path;
      trace[size++] = last;
    }
  }
}
