import { useTranslate } from '../context.ts';
import { useState, type ReactNode } from 'react';
import { Button } from '../controls/Button.tsx';
import { Dialog } from '../controls/Dialog.tsx';

export interface TableData {
  readonly head: readonly string[];
  readonly rows: readonly (readonly string[])[];
}

export function DataTable({ label, head, rows }: TableData & { label: string }): ReactNode {
  return (
    // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- it scrolls, also by keyboard
    <div className="table-scroll" role="group" aria-label={label} tabIndex={0}>
      <table className="table">
        <thead>
          <tr>
            {head.map((name, k) => (
              <th key={k} scope="col">
                {name}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(([first, ...cells], r) => (
            <tr key={r}>
              <th scope="row">{first}</th>
              {cells.map((cell, k) => (
                <td key={k}>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

/** Opens a chart's numbers as a table, as they are at that moment. */
export function TableButton({ title, data }: { title: string; data(): TableData }): ReactNode {
  const t = useTranslate();
  const [table, setTable] = useState<TableData | null>(null);
  return (
    <>
      <Button
        label={t('{chart} as a table', { chart: title })}
        icon="table"
        text="never"
        appearance="quiet"
        onClick={() => setTable(data())}
      />
      {table && (
        <Dialog title={title} onClose={() => setTable(null)}>
          <DataTable label={title} {...table} />
        </Dialog>
      )}
    </>
  );
}
