export function advance(x: number[], v: number[], time: number): void {
  for (let left = time; left > 0;) {
    let [dt, first] = [left, -1];
    for (let i = 0; i + 1 < x.length; i++) {
      const wait = (x[i + 1] - x[i] - 1) / (v[i] - v[i + 1]);
      if (v[i] > v[i + 1] && wait < dt) [dt, first] = [wait, i];
    }
    for (let i = 0; i < x.length; i++) x[i] += v[i] * dt;
    if (first >= 0) [v[first], v[first + 1]] = [v[first + 1], v[first]];
    left -= dt;
  }
}
