/** A limit on work. It counts steps and not time, so that the same question always gets the same answer. */
export class Budget {
  private left: number;

  constructor(steps: number) {
    this.left = steps;
  }

  get spent(): boolean {
    return this.left < 0;
  }

  /** Takes steps from the budget, and tells whether it had them. */
  spend(steps: number): boolean {
    this.left -= steps;
    return this.left >= 0;
  }
}
