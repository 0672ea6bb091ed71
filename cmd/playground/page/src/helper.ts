import type { Questions, Reply } from "./answers";
import { button, part } from "./dom";
import { notify } from "./notice";

/** What a worker is sent. It replies with the JSON of a Reply. */
export interface Request {
  kind: keyof Questions;
  question: string;
}

interface Job extends Request {
  topic: string;
  finish(reply: string): void;
}

const patienceSeconds = 6;
const retriesAfterSeconds = [1, 3, 10]; // to load a worker

/** A worker that is started when it is first needed, and again after work that it could not finish. */
class Helper {
  private worker?: Worker;
  private isReady = false;
  private running?: Job;
  private timer?: number;
  private failedLoads = 0;
  private withdrawNotice?: () => void;
  // Only the latest question on each topic is worth an answer.
  private readonly waiting = new Map<string, Job>();

  constructor(private readonly script: string) {}

  add(job: Job): void {
    this.waiting.set(job.topic, job);
    this.next();
  }

  isAsked(topic: string): boolean {
    return this.waiting.has(topic);
  }

  get isBusy(): boolean {
    return this.worker !== undefined && (this.running !== undefined || this.waiting.size > 0);
  }

  private next(): void {
    this.send();
    showWhetherBusy();
  }

  private send(): void {
    const job = this.waiting.get("check") ?? [...this.waiting.values()][0];
    if (job === undefined || this.running) return;
    if (!this.worker) this.start();
    if (!this.isReady) return;
    this.waiting.delete(job.topic);
    this.running = job;
    this.worker?.postMessage({ kind: job.kind, question: job.question });
    const giveUp = `This took over ${patienceSeconds} seconds, so it was stopped. Try less, or the command line.`;
    this.timer = window.setTimeout(() => this.fail(giveUp), patienceSeconds * 1000);
  }

  private start(): void {
    try {
      this.worker = new Worker(this.script);
    } catch {
      this.failToLoad("it must come from a web server, not from a file");
      return;
    }
    this.worker.onerror = (event) => {
      event.preventDefault();
      if (this.isReady) this.fail("This is too large or too deeply nested for a browser. Try the command line.");
      else this.failToLoad(`${this.script} has not arrived`);
    };
    this.worker.onmessage = ({ data }: MessageEvent<string | undefined>) => {
      if (data === undefined) {
        this.fail("This needs more memory than the browser gives. Try the command line.");
      } else if (this.isReady) {
        this.finish(data);
      } else if (data === "") {
        this.isReady = true;
        this.withdrawNotice?.();
        this.next();
      } else {
        this.failToLoad(data);
      }
    };
  }

  private finish(reply: string): void {
    const job = this.running;
    clearTimeout(this.timer);
    this.running = undefined;
    job?.finish(reply);
    this.next();
  }

  private stop(): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.isReady = false;
  }

  private fail(problem: string): void {
    this.stop();
    this.finish(JSON.stringify({ problem }));
  }

  /** The questions keep waiting, so that the whole page fills in once a later try works. */
  private failToLoad(reason: string): void {
    this.stop();
    showWhetherBusy();
    const retry = () => this.next();
    this.withdrawNotice = notify(`The playground could not be loaded: ${reason}.`, button("Try again", retry));
    const seconds = retriesAfterSeconds[this.failedLoads++];
    if (seconds !== undefined) setTimeout(retry, seconds * 1000);
  }
}

const engine = new Helper("engine.worker.js");
const painter = new Helper("picture.worker.js");

/** The sign has a delay in the style sheet, so that short work does not make it flicker. */
function showWhetherBusy(): void {
  part("busy").hidden = !engine.isBusy && !painter.isBusy;
}

/**
 * Asks a worker. The reply is dropped if a newer question on its topic has been asked by then, as its offsets would
 * be stale.
 */
export function ask<K extends keyof Questions>(
  kind: K,
  question: Questions[K][0],
  use: (reply: Reply<Questions[K][1]>) => void,
  topic: string = kind,
): void {
  const helper = kind === "picture" ? painter : engine;
  helper.add({
    kind,
    topic,
    question: JSON.stringify(question),
    finish(reply) {
      if (!helper.isAsked(topic)) use(JSON.parse(reply) as Reply<Questions[K][1]>);
    },
  });
}
