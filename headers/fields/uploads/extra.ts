// The family's fields that are in `extraFields`.

export {};
