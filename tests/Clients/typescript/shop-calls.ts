// Calls the running Shop API with the types that openapi-typescript generated from one of its documents.
import assert from 'node:assert/strict';
import createClient from 'openapi-fetch';
import type { components, paths } from './shop.js';

type Order = components['schemas']['Order'];
type Created = paths['/orders']['post']['responses'][201];
type Json<Path extends '/latest' | '/pending' | '/stock' | '/legacy'> = paths[Path]['get']['responses'][200]['content']['application/json'];
type Same<A, B> = [A, B] extends [B, A] ? true : false;

true satisfies Same<Created['headers']['Order-Count'], number>;
true satisfies Same<Created['headers']['Location'], string | undefined>;
true satisfies Same<Json<'/latest'>, Order | null>;
true satisfies Same<Json<'/pending'>, Order[] | null>;
true satisfies Same<Json<'/stock'>, number | null>;
true satisfies Same<Json<'/legacy'>, Order>;

const shop = createClient<paths, 'application/json' | 'application/problem+json' | 'application/pdf'>({ baseUrl: process.argv[2] });
const place = (product: string) => shop.POST('/orders', { body: { product } });

async function problemOf(product: string) {
  const { error } = await place(product);
  assert.ok(error && 'status' in error);
  return error;
}

const created = await place('mug');
assert.equal(created.data?.shipTo?.city, 'Oslo');
assert.equal(created.response.headers.get('Order-Count'), '12');
assert.equal(created.response.headers.get('Location'), '/orders/7');

type Invalid = paths['/orders']['post']['responses'][400]['content']['application/problem+json'];
const invalid: Invalid = await problemOf('No 1');
assert.equal(invalid.errors?.['Product'].length, 1);
assert.equal((await problemOf('retired')).detail, 'It is no longer sold.');
assert.equal((await problemOf('garbled')).status, 400);
assert.equal((await problemOf('unknown')).status, 404);
assert.equal((await problemOf('heavy')).status, 503);

const { error: duplicate } = await place('again');
assert.ok(duplicate && 'existingId' in duplicate);
assert.equal(duplicate.existingId, 3);

const { error: moderated } = await shop.POST('/reviews', { body: { stars: 1 } });
assert.ok(moderated && 'rule' in moderated);
assert.equal(moderated.rule, 'Be kind');

const some = { params: { query: { any: true } } };
assert.equal((await shop.GET('/latest', some)).data?.id, 7);
assert.equal((await shop.GET('/latest')).data, null);
assert.equal((await shop.GET('/pending', some)).data?.[0].id, 7);
assert.equal((await shop.GET('/stock', some)).data, 5);
assert.equal((await shop.GET('/archived')).error?.status, 404);
assert.equal(await (await shop.GET('/invoice', { parseAs: 'blob' })).data?.text(), '%PDF');

console.log('TypeScript: every response has its typed value');
