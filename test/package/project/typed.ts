import { define, signal } from 'hostless';

define(
  'counter',
  function (datas, render) {
    const count = signal(datas.start);
    count.value satisfies number;
    // @ts-expect-error The prop is a number.
    datas.start satisfies string;
    this.ref<HTMLButtonElement>('button')?.disabled satisfies boolean | undefined;

    datas.count = count;
    render('<button x-on:click="count++" x-text="Clicked {count} times"></button>');
  },
  { props: { start: { type: Number, default: 0 } } },
);
