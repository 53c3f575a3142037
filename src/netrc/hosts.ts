/** Splits a machine name into its host, without IPv6 brackets, and its port. */
export function splitMachine(machine: string): { host: string; port?: string } {
  const match = machine.includes(':') ? /^(?:\[(.*)\]|([^:]*))(?::(\d+))?$/.exec(machine) : undefined;
  return { host: match?.[1] ?? match?.[2] ?? machine, port: match?.[3] };
}

/** Any other name has at most the colon of its port. */
export const isIpv6 = (machine: string): boolean => machine.indexOf(':') !== machine.lastIndexOf(':');
