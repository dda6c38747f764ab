/**
 * The histories' clock. Import it before React, whose scheduler keeps the timers that it finds when
 * it loads.
 */
jest.useFakeTimers({ doNotFake: ['nextTick', 'queueMicrotask'] });
