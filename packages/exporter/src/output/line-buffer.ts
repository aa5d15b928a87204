export const NEWLINE = 0x0a;
const USUAL_CAPACITY = 128 * 1024;
const MAX_BYTES_PER_CHAR = 3;

/** Lines waiting to be written, as UTF-8 in one reused block of memory. */
export class LineBuffer {
  /** How many bytes have ever left the buffer. */
  consumed = 0;
  #memory = Buffer.allocUnsafe(USUAL_CAPACITY);
  #start = 0;
  #end = 0;

  get size(): number {
    return this.#end - this.#start;
  }

  /** Valid until the buffer next changes. */
  peek(): Buffer {
    return this.#memory.subarray(this.#start, this.#end);
  }

  /** An empty buffer takes a text of any size, or a long line could never be written. */
  hasRoomFor(text: string, maxBytes: number): boolean {
    const room = maxBytes - this.size;
    if (this.size === 0 || text.length * MAX_BYTES_PER_CHAR <= room) return true;
    return Buffer.byteLength(text) <= room;
  }

  append(text: string): void {
    const mostBytes = text.length * MAX_BYTES_PER_CHAR;
    if (this.#end + mostBytes > this.#memory.length) {
      this.#moveTo(Buffer.allocUnsafe(Math.max(this.size * 2 + mostBytes, USUAL_CAPACITY)));
    }
    this.#end += this.#memory.write(text, this.#end);
  }

  consume(bytes: number): void {
    this.consumed += bytes;
    this.#start += bytes;
    if (this.size > 0) return;
    this.#start = this.#end = 0;
    if (this.#memory.length > USUAL_CAPACITY) this.#moveTo(Buffer.allocUnsafe(USUAL_CAPACITY));
  }

  /** Empties the buffer, and says how many lines that cost. */
  discard(): number {
    const lines = countLines(this.peek());
    this.consume(this.size);
    return lines;
  }

  #moveTo(memory: Buffer<ArrayBuffer>): void {
    this.#end = this.peek().copy(memory);
    this.#start = 0;
    this.#memory = memory;
  }
}

export function countLines(text: string | Buffer): number {
  let lines = 0;
  for (let at = text.indexOf('\n'); at !== -1; at = text.indexOf('\n', at + 1)) lines += 1;
  return lines;
}
