export * from '@x/test-fixtures/vectors';
