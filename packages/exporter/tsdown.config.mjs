export default {
  entry: 'src/index.ts',
  format: ['esm', 'cjs'],
  dts: { sourcemap: false },
  outputOptions: { strict: true },
};
