/** Gives out the ids of one page. */
import GithubSlugger from 'github-slugger';

export class Ids {
  private readonly taken = new Set<string>();
  private readonly suffixes = new Map<string, number>();
  private readonly slugger = new GithubSlugger();

  constructor(private readonly maintainCase: boolean) {}

  /** Makes a heading's slug as Docusaurus and GitHub do. */
  slug(text: string): string {
    const slug = this.slugger.slug(text, this.maintainCase);
    this.taken.add(slug);
    return slug;
  }

  /** Takes `id` if it is free, and says whether it was. */
  claim(id: string): boolean {
    if (!id || this.taken.has(id)) return false;
    this.taken.add(id);
    return true;
  }

  /** Takes `id`, with a number added if another node has it already. */
  unique(id: string): string {
    let result = id;
    while (!this.claim(result)) {
      this.suffixes.set(id, (this.suffixes.get(id) ?? 0) + 1);
      result = `${id}-${this.suffixes.get(id)}`;
    }
    return result;
  }
}
