// In the kernel an array is a bare address: no length, no bounds check.

export type int = i32;
export type uint = u32;
export type long = i64;
export type float = f64;

@unmanaged
@final
class Cells<T> {
  @inline
  @operator('[]')
  get(index: i32): T {
    return load<T>(changetype<usize>(this) + ((index as usize) << alignof<T>()));
  }

  @inline
  @operator('[]=')
  set(index: i32, value: T): void {
    store<T>(changetype<usize>(this) + ((index as usize) << alignof<T>()), value);
  }

  @inline
  address(index: i32): usize {
    return changetype<usize>(this) + ((index as usize) << alignof<T>());
  }
}

export type Bytes = Cells<u8>;
export type Ints = Cells<i32>;
export type Uints = Cells<u32>;
export type Floats = Cells<f64>;

export function lowBits(value: float): int {
  return value as i64 as i32;
}

export function highestBit(value: int): int {
  return 31 - clz(value);
}
