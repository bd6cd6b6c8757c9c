import type { Theme } from "vitepress";
import DefaultTheme from "vitepress/theme-without-fonts";
import { defineComponent, h, onMounted, onUnmounted, ref } from "vue";
import "./style.css";

/** The playground's code is loaded only on its page, and only in a browser. */
const Playground = defineComponent(() => {
  const element = ref<HTMLElement>();
  const left = new AbortController();
  onMounted(async () => {
    const { mountPlayground } = await import("../../src/playground/page/playground.js");
    if (element.value) await mountPlayground(element.value, left.signal);
  });
  onUnmounted(() => left.abort());
  return () => h("main", { ref: element, class: "playground" });
});

export default {
  extends: DefaultTheme,
  enhanceApp({ app }) {
    app.component("Playground", Playground);
  },
} satisfies Theme;
