/** The compiler's worker. It reads the student's code, and never runs it. */
import types from 'virtual:types';
import { answerCalls } from '../../site/worker-rpc.ts';
import { Service } from './service.ts';

answerCalls(new Service(types));
