export default {
  base: './',
  // The worker uses JSONPath both at once and on demand, which is no mistake.
  worker: { format: 'es', rolldownOptions: { checks: { ineffectiveDynamicImport: false } } },
  build: { outDir: 'dist/site', chunkSizeWarningLimit: 1000 },
};
