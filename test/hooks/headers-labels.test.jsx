import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { useSortState } from 'use-sorted-rows';
import { expect, test } from 'vitest';

function Header({ label, children }) {
  const { headerProps, statusProps } = useSortState([{ id: 'price', label }]);
  return (
    <>
      <table>
        <thead>
          <tr>
            <th {...headerProps('price')}>{children}</th>
          </tr>
        </thead>
      </table>
      <span {...statusProps} />
    </>
  );
}
const Focusable = (props) => <span tabIndex={0} data-testid="it" {...props} />;
const Translated = () => 'Preis';
const status = () => screen.getByRole('status').textContent;

test.each([
  ['alone', <Focusable>Price</Focusable>],
  ['before a note', [<Focusable key="">Price</Focusable>, ' (net)']],
  ['after an arrow', ['▲ ', <Focusable key="">Price</Focusable>]],
  ['of one character', <Focusable>价</Focusable>],
  ['that is an icon', <Focusable role="img" aria-label="Price" />],
])('a focusable label %s sorts, by mouse and by key', async (_, content) => {
  render(<Header>{content}</Header>);
  await userEvent.click(screen.getByTestId('it'));
  expect(status()).toBe('Sorted by price ascending');
  await userEvent.keyboard('{Enter}');
  expect(status()).toBe('Sorted by price descending');
});

test.each([
  ['an icon beside the label', ['Price', <Focusable key="" />]],
  ['a word after the label', ['Price', <Focusable key="">Filter</Focusable>]],
  ['a letter before the label', [<Focusable key="">i</Focusable>, 'items']],
  ['a label that opens a menu', <Focusable aria-haspopup="menu">Price</Focusable>],
  ['a label that is a checkbox', <Focusable role="checkbox">Price</Focusable>],
])('%s keeps its clicks and keys', async (_, content) => {
  render(<Header>{content}</Header>);
  await userEvent.click(screen.getByTestId('it'));
  await userEvent.keyboard('{Enter}');
  expect(status()).toBe('');
});

test.each([
  ['Price', <b>Price</b>],
  ['Unit price', ['Unit', <br key="" />, 'price']],
  ['Price 2031', <>{[<i key="" aria-hidden children="★" />, 'Price ', 2031, false]}</>],
  ['price', <Translated />],
])('a label that is an element is announced as %j', async (words, label) => {
  render(<Header label={label}>Price</Header>);
  await userEvent.click(screen.getByRole('columnheader'));
  expect(status()).toBe(`Sorted by ${words} ascending`);
});
