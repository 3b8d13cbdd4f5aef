/** Data that all parts of the workshop page share: the student's work and the current task. */
import project from 'virtual:project';
import { warn } from '../site/notices.ts';
import type { Task } from './project.ts';
import type { Job } from './runner/page/runner-client.ts';
import { AllWork } from './storage/all-work.ts';
import type { Work } from './storage/task-work.ts';

export const allWork = new AllWork(project, () => localStorage, warn);
export let currentTask: Task = project.tasks[0];

export function setCurrentTask(task: Task): void {
  currentTask = task;
}

export function currentWork(): Work {
  return allWork.forTask(currentTask.id);
}

export function jobFor(task: Task): Job {
  const { files, isFromFile } = allWork.forTask(task.id);
  return { task, files, isFromFile };
}
