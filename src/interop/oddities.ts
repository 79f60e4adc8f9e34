const MAX_EXAMPLES = 5;

/** What an import found strange and what it did about it, gathered by kind. */
export class Oddities {
  readonly #examples = new Map<string, string[]>();

  note(kind: string, example: string): void {
    if (!this.#examples.get(kind)?.push(example)) this.#examples.set(kind, [example]);
  }

  /** One for each kind. */
  get lines(): string[] {
    return [...this.#examples].map(([kind, examples]) => {
      const more = examples.length > MAX_EXAMPLES ? ` and ${examples.length - MAX_EXAMPLES} more` : "";
      return `${kind} (${examples.length}): ${examples.slice(0, MAX_EXAMPLES).join(", ")}${more}`;
    });
  }
}
