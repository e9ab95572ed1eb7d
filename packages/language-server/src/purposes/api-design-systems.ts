import type { Purposes } from './types.js';

export const apiDesignSystems: Purposes = {
  Main: {
    version: 'The version of API Design Systems that this document follows.',
    info: 'The title and description of the design system.',
    principles: 'The ideas that guide the design of the APIs.',
    standards: 'The published standards that the APIs follow.',
    scenarios: 'The rules for particular parts of an API.',
  },
  Info: {
    title: 'The name of the design system.',
    description: 'What the design system is for.',
  },
  Principle: {
    name: 'The name of the principle.',
    description: 'What the principle asks for.',
    iri: 'The IRI that identifies the principle.',
    level: 'How strictly the principle is to be followed.',
  },
  Standard: {
    name: 'The name of the standard.',
    description: 'What the standard is used for.',
    iri: 'The IRI that identifies the standard.',
    level: 'How strictly the standard is to be followed.',
  },
  Scenario: {
    description: 'What the scenario is about.',
    when: 'The identifier of the part of an API to which the scenario applies.',
    then: 'The requirements that hold there.',
  },
  Requirement: {
    subject: 'The identifier of what the requirement is about.',
    level: 'How strictly the requirement is to be followed.',
    values: 'The values that the subject may take.',
    follows: 'The IRI of a standard that the subject follows.',
  },
};
