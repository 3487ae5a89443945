export function K(name: string, value: number): number {
  return Number(process.env[`K_${name}`] ?? value);
}
