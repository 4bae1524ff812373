/** The first line is 1 and the first column is 0, as in Handlebars' syntax tree. */
interface Position {
  line: number;
  column: number;
}

/** Converts between the offsets in a text and its lines and columns. */
export class Lines {
  private readonly starts: number[];

  constructor(text: string) {
    const ends = text.matchAll(/\r\n?|\n/g);
    this.starts = [0, ...Array.from(ends, (end) => end.index + end[0].length)];
  }

  /** A binary search, because every phrase of a large file may be reported. */
  positionOf(offset: number): Position {
    let low = 0;
    let high = this.starts.length - 1;
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (this.starts[middle]! <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - this.starts[low]! };
  }

  offsetOf({ line, column }: Position): number {
    return this.starts[line - 1]! + column;
  }
}
