import { type Parent, pathOf } from "../model/container.js";
import type { AddedViolation, ValidatorContext } from "../model/context.js";
import type { Run } from "../model/run.js";
import type { Key } from "../result/path.js";
import type { Fields } from "../value/property.js";

/** What a validator asked to have reported. */
export interface Notes {
  readonly added: AddedViolation[];
  parameters?: Fields;
  withoutDefault?: true;
}

/** The members are getters, so that a context costs one small object and still works when destructured. */
export class Context implements ValidatorContext {
  readonly run: Run;
  private readonly container: Parent;
  private readonly key: Key;
  readonly root: unknown;
  notes: Notes | undefined;

  constructor(run: Run, container: Parent, key: Key) {
    this.run = run;
    this.container = container;
    this.key = key;
    this.root = run.root;
    this.notes = undefined;
  }

  get services() {
    return this.run.settings.servicesWith(this.run.options.services) ?? {};
  }

  get signal() {
    return this.run.options.signal;
  }

  get locale() {
    return this.run.options.locale ?? this.run.settings.catalogs.locale;
  }

  get timeZone() {
    return this.run.options.timeZone ?? this.run.settings.timeZone;
  }

  get now() {
    const { run } = this;
    return () => {
      run.time ??= (run.options.clock ?? run.settings.clock)?.().getTime() ?? Date.now();
      return new Date(run.time);
    };
  }

  private noted(): Notes {
    this.notes ??= { added: [] };
    return this.notes;
  }

  get path() {
    return pathOf(this.container, this.key);
  }

  get parent() {
    return this.container?.value;
  }

  get addViolation() {
    return (violation: AddedViolation) => {
      this.noted().added.push({ ...violation });
    };
  }

  get addMessageParameter() {
    return (name: string, value: unknown) => {
      this.noted().parameters = { ...this.notes?.parameters, [name]: value };
    };
  }

  get disableDefaultViolation() {
    return () => {
      this.noted().withoutDefault = true;
    };
  }
}
