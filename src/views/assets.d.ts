// The build turns these into strings.
declare module '*.css' {
  const text: string;
  export default text;
}

declare module '*.csv' {
  const text: string;
  export default text;
}
