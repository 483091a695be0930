package org.multistream.lexicon;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.lang.ref.SoftReference;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A dictionary that stays as the bytes of its file, with an index of its lines. A line is parsed
 * only when its word is asked for, so CMUdict opens in a tenth of the time and memory.
 *
 * <p>The file must need no tidying: a word in lower-case ASCII, perhaps {@code (2)}, then phones of
 * one or two capitals, with single spaces between. It is immutable.
 */
final class PlainDictionary extends AbstractMap<String, List<List<String>>> {
  private static final int LETTERS = 27;
  private static final String[] PHONES = phones();

  private static final boolean[] IN_WORD = among("abcdefghijklmnopqrstuvwxyz0123456789'.-_");
  private static final boolean[] CAPITAL = among("ABCDEFGHIJKLMNOPQRSTUVWXYZ");
  private static SoftReference<PlainDictionary> cmudict = new SoftReference<>(null);

  private final byte[] text;
  private int lines;
  private int words;

  /** Where each line starts, and the next line of the same word or 0. Lines count from 1. */
  private final int[] start;

  private final int[] variant;

  /** A hash table of the words' first lines. */
  private final int[] slots;

  private PlainDictionary(byte[] text) {
    this.text = text;
    int most = text.length / "word W ER D\n".length() + 2;
    start = new int[most];
    variant = new int[most];
    slots = new int[2 * Integer.highestOneBit(most)];
  }

  /** Returns CMUdict if it is there and plain. All callers share a copy while memory allows. */
  static synchronized Optional<PlainDictionary> cmudict() {
    PlainDictionary known = cmudict.get();
    if (known == null && Lexicon.CMUDICT.exists()) {
      known = of(Lexicon.CMUDICT.bytes()).orElse(null);
      cmudict = new SoftReference<>(known);
    }
    return Optional.ofNullable(known);
  }

  /** Returns the entries of a file, or nothing if it is not plain enough. */
  static Optional<PlainDictionary> of(byte[] text) {
    PlainDictionary dictionary = new PlainDictionary(text);
    int at = text.length > 0 && text[text.length - 1] == '\n' ? 0 : -1;
    while (at >= 0 && at < text.length) {
      at = dictionary.index(at);
    }
    return at < 0 ? Optional.empty() : Optional.of(dictionary);
  }

  /** Returns the entries of some words, in the order of the file. */
  Map<String, List<List<String>>> only(Set<String> wanted) {
    Map<String, List<List<String>>> some = new LinkedHashMap<>();
    wanted.stream()
        .mapToInt(this::firstLine)
        .filter(line -> line != 0)
        .sorted()
        .forEach(line -> some.put(word(line), pronunciations(line)));
    return some;
  }

  @Override
  public boolean containsKey(@Nullable Object word) {
    return firstLine(word) != 0;
  }

  @Override
  public @Nullable List<List<String>> get(@Nullable Object word) {
    int line = firstLine(word);
    return line == 0 ? null : pronunciations(line);
  }

  @Override
  public Set<Entry<String, List<List<String>>>> entrySet() {
    return new AbstractSet<>() {
      @Override
      public int size() {
        return words;
      }

      @Override
      public Iterator<Entry<String, List<List<String>>>> iterator() {
        return IntStream.rangeClosed(1, lines)
            .filter(line -> firstLine(word(line)) == line)
            .mapToObj(line -> Map.entry(word(line), pronunciations(line)))
            .iterator();
      }
    };
  }

  /** Enters one line, and returns where the next starts; −1 if it is not plain. */
  private int index(int from) {
    int end = wordEnd(from);
    int at = end;
    if (text[at] == '(' && isDigit(text[at + 1]) && text[at + 2] == ')') {
      at += 3;
    }
    if (end == from || text[at] != ' ' || lines + 1 == start.length) {
      return -1;
    }
    while (text[at] == ' ' && isCapital(text[at + 1])) {
      at += isCapital(text[at + 2]) ? 3 : 2;
    }
    if (text[at] != '\n') {
      return -1;
    }
    start[++lines] = from;
    int slot = slot(text, from, end);
    if (slots[slot] == 0) {
      slots[slot] = lines;
      words++;
    } else {
      int last = slots[slot];
      while (variant[last] != 0) {
        last = variant[last];
      }
      variant[last] = lines;
    }
    return at + 1;
  }

  private int firstLine(@Nullable Object word) {
    if (!(word instanceof String spelling)) {
      return 0;
    }
    // Any other character becomes one that no word here has.
    byte[] bytes = spelling.getBytes(ISO_8859_1);
    return slots[slot(bytes, 0, bytes.length)];
  }

  private int slot(byte[] word, int from, int to) {
    int hash = 0;
    for (int i = from; i < to; i++) {
      hash = (hash + word[i]) * 0x9E3779B1;
    }
    int slot = (hash ^ (hash >>> 15)) & (slots.length - 1);
    for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
      int known = start[slots[slot]];
      if (Arrays.equals(word, from, to, text, known, wordEnd(known))) {
        break;
      }
    }
    return slot;
  }

  private String word(int line) {
    return new String(text, start[line], wordEnd(start[line]) - start[line], ISO_8859_1);
  }

  private List<List<String>> pronunciations(int firstLine) {
    List<List<String>> all = new ArrayList<>(1);
    for (int line = firstLine; line != 0; line = variant[line]) {
      List<String> phones = new ArrayList<>();
      for (int at = start[line]; text[at] != '\n'; at++) {
        if (text[at] == ' ') {
          int second = isCapital(text[at + 2]) ? text[at + 2] - 'A' + 1 : 0;
          phones.add(PHONES[(text[at + 1] - 'A') * LETTERS + second]);
        }
      }
      all.add(List.copyOf(phones));
    }
    return List.copyOf(all);
  }

  private int wordEnd(int from) {
    int at = from;
    while (IN_WORD[text[at] & 0xff]) {
      at++;
    }
    return at;
  }

  private static boolean isCapital(byte c) {
    return CAPITAL[c & 0xff];
  }

  private static boolean isDigit(byte c) {
    return c >= '0' && c <= '9';
  }

  private static boolean[] among(String characters) {
    boolean[] table = new boolean[256];
    for (int i = 0; i < characters.length(); i++) {
      table[characters.charAt(i)] = true;
    }
    return table;
  }

  private static String[] phones() {
    String[] phones = new String[(LETTERS - 1) * LETTERS];
    for (int i = 0; i < phones.length; i++) {
      char[] letters = {(char) ('A' + i / LETTERS), (char) ('A' - 1 + i % LETTERS)};
      phones[i] = new String(letters, 0, i % LETTERS == 0 ? 1 : 2);
    }
    return phones;
  }
}
