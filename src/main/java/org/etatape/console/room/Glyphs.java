package org.etatape.console.room;

/**
 * The characters that the pictures are made of.
 *
 * @param box the corners in reading order, then a side and a top
 * @param spokes a reel's four attitudes, turning clockwise
 * @param tape wound on, still to come, blank, and the head
 * @param returning the fill of a chart where the head goes back
 * @param levels a cell filled from empty to full
 */
public record Glyphs(
    String box,
    String spokes,
    String hub,
    String tape,
    String forward,
    String backward,
    String returning,
    String levels) {
  public static final Glyphs UNICODE =
      new Glyphs("╭╮╰╯│─", "┃╱━╲", "●", "━─·█", "►", "◄", "░", " ▁▂▃▄▅▆▇█");
  public static final Glyphs ASCII =
      new Glyphs("..''|-", "|/-\\", "O", "=-.#", ">", "<", "<", " _#");

  static String at(String glyphs, int index) {
    return glyphs.substring(index, index + 1);
  }
}
