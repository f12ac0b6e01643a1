import { InputError } from '../../physics/errors';
import type { Answers, Choice, Encoding, Outline, Preview, Question } from './reading';

const SKIPPED_LINES_KEPT = 50;

type Topic = Pick<Question, 'id' | 'cause' | 'prompt' | 'fix'>;

export class Unanswered extends Error {
  constructor(readonly question: Question) {
    super(question.cause);
  }
}

/** A file's own text, made short and printable for a message. */
export function excerpt(text: string, length = 40): string {
  const short = text.length > length ? `${text.slice(0, length - 1)}…` : text;
  return short.replace(/\p{Cc}+/gu, ' ').trim();
}

export function quote(text: string): string {
  return `"${excerpt(text)}"`;
}

/** One pass over a file: it hands out the user's answers, stops at an open question, and keeps the preview. */
export class ReadContext {
  readonly preview: Preview;
  readonly outline: Outline = { lines: [], columns: [] };

  constructor(
    private readonly answers: Answers,
    encoding: Encoding,
  ) {
    this.preview = { encoding, columns: [], skipped: [], skippedCount: 0, notes: [] };
  }

  answer(id: string): string | undefined {
    return this.answers[id]?.toString();
  }

  ask(topic: Topic, choices: Choice[]): never {
    throw new Unanswered({ ...topic, kind: 'choice', choices });
  }

  /** `otherwise` stands for the answer when the file itself makes it plain. */
  choose(topic: Topic, choices: Choice[], otherwise?: string): string {
    const answer = this.answer(topic.id) ?? otherwise;
    if (answer === undefined) this.ask(topic, choices);
    if (choices.some(({ value }) => value === answer)) return answer;
    const allowed = choices.map(({ value }) => value).join(', ');
    throw new InputError(`${topic.id} is ${quote(answer)}; use ${allowed}`);
  }

  number(topic: Topic, unit: string, min: number, max: number): number {
    const answer = this.answer(topic.id);
    if (answer === undefined) throw new Unanswered({ ...topic, kind: 'number', unit, min, max });
    const value = answer.trim() ? Number(answer) : NaN;
    if (value >= min && value <= max) return value;
    throw new InputError(`${topic.id} is ${excerpt(answer)}; use ${min} to ${max}, in ${unit}`);
  }

  note(sentence: string): void {
    this.preview.notes.push(sentence);
  }

  skip(line: number, text: string, reason: string): void {
    if (this.preview.skippedCount++ >= SKIPPED_LINES_KEPT) return;
    this.preview.skipped.push({ line, text: excerpt(text, 80), reason });
  }
}
