package org.weberlayout.solver.multirow.anneal;

/** Works out where objects go when rows change, and writes that into a move. */
public interface RowEditor {
  /** The objects of a block at the places from {@code first} up to but without {@code end}. */
  final class Run {
    public int block;
    public int first;
    public int end;
    long length;

    void startEmpty(int inBlock, int place) {
      block = inBlock;
      first = place;
      end = place;
      length = 0;
    }

    public int count() {
      return end - first;
    }
  }

  /** Moves an object to another place in its row; with {@code swap}, the one there moves back. */
  void reorder(int block, int from, int to, boolean swap);

  /** Slides an object as far as there is room. It pushes others, and may drag those it touches. */
  void slide(int object, long wanted, boolean drags);

  /** Puts the incoming run where the outgoing one stands, or near {@code x} if that is empty. */
  void replace(Run outgoing, Run incoming, long x);

  /** Whether the object at this place and the one before it are to move together. */
  default boolean isTied(int block, int place) {
    return false;
  }
}
