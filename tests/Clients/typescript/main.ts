// Calls the running Catalog sample with the types that openapi-typescript generated from its document.
import assert from 'node:assert/strict';
import createClient from 'openapi-fetch';
import type { components, paths } from './catalog.js';

type Schemas = components['schemas'];
type Responses = paths['/items']['post']['responses'];
type Same<A, B> = [A, B] extends [B, A] ? true : false;

// These compile only if each status has its own body, and there is no 200.
true satisfies Same<Responses[201]['content']['application/json'], Schemas['Item']>;
true satisfies Same<Responses[409]['content']['application/json'], Schemas['Canonical']>;
false satisfies 200 extends keyof Responses ? true : false;

const catalog = createClient<paths, 'application/json'>({ baseUrl: process.argv[2] });
const body = { sku: 'TYPESCRIPT-1', name: 'Paper cup', price: 0.25 };

const created = await catalog.POST('/items', { body });
assert.equal(created.response.status, 201);
assert.ok(created.data);
assert.equal(created.data.sku, body.sku);

const conflict = await catalog.POST('/items', { body });
assert.equal(conflict.response.status, 409);
assert.ok(conflict.error && 'id' in conflict.error);
assert.equal(conflict.error.id, created.data.id);

const invalid = await catalog.POST('/items', { body: { ...body, sku: 'not a sku' } });
assert.equal(invalid.response.status, 400);
assert.ok(invalid.error && 'message' in invalid.error);
assert.equal(invalid.error.fields?.[0].name, 'Sku');

console.log('TypeScript: 201, 409 and 400 each have their typed body');
