package org.cist.families.internal;

import static java.util.stream.Collectors.joining;

import java.util.stream.IntStream;

/**
 * The words of one length, each numbered as the number that it spells. Places count from the right
 * and from 0.
 *
 * @param symbols how many there are, from 0
 * @param length the number of places
 */
record WordSpace(int symbols, int length) {
  /** Far more places than a graph within the limits has. */
  static final int MAX_LENGTH = 64;

  double count() {
    return Math.pow(symbols, length);
  }

  private int weight(int place) {
    return (int) Math.pow(symbols, place);
  }

  int at(int word, int place) {
    return word / weight(place) % symbols;
  }

  /** The word with a number added to one symbol, round the circle. */
  int turned(int word, int place, int by) {
    int symbol = at(word, place);
    return word + (Math.floorMod(symbol + by, symbols) - symbol) * weight(place);
  }

  /** The words that agree with one outside a place, with itself. */
  IntStream varied(int word, int place) {
    int weight = weight(place);
    int zeroed = word - at(word, place) * weight;
    return IntStream.range(0, symbols).map(symbol -> zeroed + symbol * weight);
  }

  String label(long word) {
    return spell(IntStream.range(0, length).map(i -> at((int) word, length - 1 - i)));
  }

  /** Symbols past 9 need dots between them. */
  String spell(IntStream word) {
    return word.mapToObj(String::valueOf).collect(joining(symbols > 10 ? "." : ""));
  }
}
