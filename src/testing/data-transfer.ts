// The file field needs one. Testing Library takes it for its clipboard too, so it holds text as well.
import { fillIn, fillInGlobals } from './patch.js';

type Item = Pick<DataTransferItem, 'kind' | 'type' | 'getAsFile' | 'getAsString'> & {
  readonly data: string | File;
};

function itemOf(data: string | File, type: string): Item {
  const isText = typeof data === 'string';
  return {
    data,
    kind: isText ? 'string' : 'file',
    type: isText ? type : data.type,
    getAsFile: (): File | null => (isText ? null : data),
    getAsString: (callback): void => {
      if (isText) callback?.(data);
    },
  };
}

/** jsdom keeps the substance of each of its objects under a symbol. */
function substanceOf(object: object): unknown {
  const key = Object.getOwnPropertySymbols(object).find((each) => each.description === 'impl');
  return key && Reflect.get(object, key);
}

/** An input takes only a true `FileList`, and there is no public way to fill one. */
function fileListOf(files: readonly File[]): FileList {
  const list = Object.assign(document.createElement('input'), { type: 'file' }).files as FileList;
  (substanceOf(list) as unknown[]).push(...files.map(substanceOf));
  return list;
}

const fullType = (format: string): string => (format === 'text' ? 'text/plain' : format);

class Transfer {
  dropEffect = 'none';
  effectAllowed = 'none';
  readonly items: Item[] = Object.assign([], {
    add: (data: string | File, type = ''): void => void this.items.push(itemOf(data, type)),
    remove: (index: number): void => void this.items.splice(index, 1),
    clear: (): void => void this.items.splice(0),
  });

  get files(): FileList {
    return fileListOf(this.items.flatMap((item) => item.getAsFile() ?? []));
  }

  get types(): string[] {
    return [...new Set(this.items.map(({ kind, type }) => (kind === 'file' ? 'Files' : type)))];
  }

  getData(format: string): string {
    const { data } = this.items.find(({ type }) => type === fullType(format)) ?? {};
    return typeof data === 'string' ? data : '';
  }

  setData(format: string, text: string): void {
    this.clearData(format);
    this.items.push(itemOf(text, fullType(format)));
  }

  clearData(format?: string): void {
    const isKept = ({ kind, type }: Item): boolean =>
      kind === 'file' || (format !== undefined && type !== fullType(format));
    this.items.push(...this.items.splice(0).filter(isKept));
  }
}

export function fillInDataTransfer(): void {
  fillInGlobals({ DataTransfer: Transfer });
  // The file field tells a file by this, which happy-dom leaves out.
  fillIn(File.prototype, { [Symbol.toStringTag]: 'File' });
}
