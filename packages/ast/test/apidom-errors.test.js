import {
  ApiDOMAggregateError,
  ApiDOMError,
  ApiDOMStructuredError,
  LimitError,
  NotImplementedError,
  SpecdomError,
  UnsupportedOperationError,
} from '@specdom/ast';
import { expect } from 'chai';

describe("ApiDOM's error classes", () => {
  class SchemaError extends ApiDOMStructuredError {}
  const cause = new Error('root');

  it('need no arguments, and are SpecdomErrors with a code', () => {
    expect(new ApiDOMError())
      .to.be.instanceOf(SpecdomError)
      .and.include({ name: 'ApiDOMError', message: '', code: 'unspecified' });
    expect(new NotImplementedError('Later', { cause }))
      .to.be.instanceOf(UnsupportedOperationError)
      .and.include({ name: 'NotImplementedError', code: 'unsupported-operation', cause });
  });

  it('make fields of the options of a structured error, and leave its message alone', () => {
    const error = new SchemaError('Bad', { cause, uri: 'a.json', position: 3, code: 404 });
    expect(error).to.include({ name: 'SchemaError', message: 'Bad', cause });
    expect(error).to.include({ uri: 'a.json', position: 3, code: 404 });
    expect(Object.keys(error)).not.to.include('cause');
    expect(new ApiDOMError('Bad', { uri: 'a.json' })).not.to.have.property('uri');
  });

  it('gather errors', () => {
    const error = new ApiDOMAggregateError(new Set([cause]), 'Several');
    expect(error).to.be.instanceOf(ApiDOMError).and.include({ message: 'Several' });
    expect(error.errors).to.eql([cause]);
  });

  it('count what specdom throws as instances, which their subclasses do not', () => {
    const own = new LimitError('Deep', { code: 'depth-limit' });
    expect(own).to.be.instanceOf(ApiDOMError).and.instanceOf(ApiDOMStructuredError);
    for (const Class of [SchemaError, UnsupportedOperationError, ApiDOMAggregateError])
      expect(own).not.to.be.instanceOf(Class);
    expect(new ApiDOMError()).not.to.be.instanceOf(ApiDOMStructuredError);
    for (const value of [cause, null, 'text']) expect(value).not.to.be.instanceOf(ApiDOMError);
  });
});
