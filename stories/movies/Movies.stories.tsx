import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  about,
  clickHeader,
  expectColumn,
  inTests,
  MOVIES_CREDIT,
  optionControls,
} from '../shared/story';
import { Movies } from './Movies';
import source from './Movies.tsx?raw';

export default {
  id: 'tables-several-columns',
  title: 'Demos/Tables/Films by several columns',
  component: Movies,
  ...optionControls,
  parameters: about(
    'Shift-click a header to add it to the sort. The numbers show which column counts first.',
    source,
    MOVIES_CREDIT,
  ),
} satisfies Meta<typeof Movies>;

export const SeveralColumns: StoryObj<typeof Movies> = {
  name: 'Films by several columns',
  ...inTests(async ({ canvasElement: root }) => {
    await clickHeader(root, 'Released');
    await expectColumn(root, ['The Birth of a Nation']);
    await clickHeader(root, 'Genre');
    await clickHeader(root, 'IMDb', { shift: true });
    await expectColumn(root, ['The Dark Knight', 'Shichinin no samurai', 'The Matrix']);
  }),
};
