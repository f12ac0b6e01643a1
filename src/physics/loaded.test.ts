import { expect, test, vi } from 'vitest';
import { loaded } from './loaded';

test('a module is imported until that succeeds, and never again', async () => {
  const load = vi.fn().mockRejectedValueOnce(new Error('offline')).mockResolvedValue({ answer: 1 });
  await expect(loaded(load)).rejects.toThrow('offline');
  expect(await loaded(load)).toEqual({ answer: 1 });
  expect(await loaded(load)).toEqual({ answer: 1 });
  expect(load).toHaveBeenCalledTimes(2);
});
