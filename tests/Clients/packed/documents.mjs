// valid FILE VERSION: the document fits the OpenAPI Initiative's schema of that version, and its references resolve.
// responses FILE: prints each operation's responses, one operation a line.
// xml FILE: prints the XML Objects of the components, one a line.
// statuses FILE PATH: prints the statuses of the path's operations.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { Validator } from '@seriousme/openapi-schema-validator';

const [command, file, argument] = process.argv.slice(2);
const document = JSON.parse(readFileSync(file, 'utf8'));

const commands = {
  async valid() {
    const validator = new Validator();
    const { valid, errors } = await validator.validate(document);
    assert.ok(valid, JSON.stringify(errors, null, 2));
    assert.equal(validator.version, argument);
    validator.resolveRefs();
  },
  responses() {
    for (const [path, operations] of Object.entries(document.paths).sort(([a], [b]) => a.localeCompare(b))) {
      for (const [method, { responses }] of Object.entries(operations)) {
        console.log(method, path, JSON.stringify(responses));
      }
    }
  },
  xml() {
    JSON.stringify(document.components.schemas, (key, value) => {
      if (key === 'xml') {
        console.log(JSON.stringify(value));
      }

      return value;
    });
  },
  statuses() {
    console.log(Object.values(document.paths[argument]).flatMap(({ responses }) => Object.keys(responses)).join(' '));
  },
};

await commands[command]();
