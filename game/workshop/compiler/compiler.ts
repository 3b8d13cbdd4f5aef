/** The Web Worker for the TypeScript compiler. It reads the student's code but never runs it. */
import types from 'virtual:types';
import { answerCalls } from '../../site/worker-rpc.ts';
import { Service } from './service.ts';

answerCalls(new Service(types));
