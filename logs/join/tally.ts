/** Gas in m³/h × ms, the time that it took, and the meter's readings that it touches. */
export class Tally {
  gas = 0;
  time = 0;
  readings = 0;
  private last = -1;

  add(reading: number, flow: number, time: number): void {
    if (!(flow > 0)) return;
    this.gas += flow * time;
    this.time += time;
    if (reading !== this.last) this.readings++;
    this.last = reading;
  }
}
