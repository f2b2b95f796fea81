import { act, render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { useHold } from 'use-sorted-rows';
import { expect, test } from 'vitest';

const headOf = (label) => (
  <thead>
    <tr>
      <th>{label}</th>
    </tr>
  </thead>
);

function Table({ children, ...props }) {
  const { hold, holdProps } = useHold();
  return (
    <table {...holdProps} {...props}>
      <caption>{hold ? 'held' : 'free'}</caption>
      {headOf('outer header')}
      <tbody>
        <tr>
          <td>
            <input aria-label="text" />
            <input aria-label="slider" type="range" />
            <input aria-label="reset" type="reset" />
            <table>{headOf('inner header')}</table>
            {children}
          </td>
        </tr>
      </tbody>
    </table>
  );
}

test.each([
  ['outer header', 'free'],
  ['inner header', 'held'],
])('with the mouse over the %s, rows are %s', async (label, state) => {
  render(<Table />);
  await userEvent.hover(screen.getByText(label));
  expect(screen.getByRole('caption').textContent).toBe(state);
});

test.each([
  ['text', 'held'],
  ['slider', 'free'],
  ['reset', 'free'],
])('after a click on a %s input and a move away, rows are %s', async (label, state) => {
  render(<Table />);
  const user = userEvent.setup();
  await user.click(screen.getByLabelText(label));
  await user.hover(document.body);
  expect(screen.getByRole('caption').textContent).toBe(state);
});

test.each([
  ['dialog', { open: true }, 'held'],
  ['div', { role: 'alertdialog' }, 'held'],
  ['div', { role: 'menu' }, 'held'],
  ['div', { role: 'listbox' }, 'held'],
  ['div', { role: 'toolbar' }, 'free'],
])('when a click puts focus in a cell’s %s %j, rows are %s', async (Box, props, state) => {
  render(
    <Table>
      <button onClick={() => screen.getByText('confirm').focus()}>open</button>
      <Box {...props}>
        <button>confirm</button>
      </Box>
    </Table>,
  );
  const user = userEvent.setup();
  await user.click(screen.getByText('open'));
  await user.hover(document.body);
  await act(() => new Promise((resolve) => setTimeout(resolve)));
  expect(screen.getByRole('caption').textContent).toBe(state);
});

test.each([
  ['all its handlers', {}],
  ['no onPointerMoveCapture', { onPointerMoveCapture: undefined }],
])('with %s, a key elsewhere frees the rows until the mouse moves', async (_, props) => {
  render(<Table {...props} />);
  const user = userEvent.setup();
  const state = () => screen.getByRole('caption').textContent;
  await user.hover(screen.getByText('inner header'));
  await user.keyboard('a');
  expect(state()).toBe('free');
  await user.hover(screen.getByLabelText('text'));
  await user.hover(screen.getByLabelText('slider'));
  expect(state()).toBe('held');
});
